package myobench.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.scenarios.Experiment;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.bench.BenchReplay;
import myobench.scenarios.bench.BenchValidation;
import myobench.scenarios.gestures.Protocol;
import myobench.scenarios.gestures.RecordedExperiment;
import myobench.scenarios.work.Workers;
import myobench.scoring.Expectation;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.metrics.Metrics;
import myobench.simulator.Store;
import org.jspecify.annotations.Nullable;

/** What one Gherkin scenario asks for. Its steps only plan and check their words; the work comes when all have. */
public final class Plan {
    private final Path feature;
    private final Store store;
    private final PluginRegistry plugins;
    private final List<String> settings = new ArrayList<>();
    private final List<String> overrides;
    private final List<String> benchSettings = new ArrayList<>();
    private final List<Experiment> runs = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private @Nullable Function<Plan, Experiment> subject;
    private Protocol protocol = Protocol.ROLES;
    private int settingsRun;
    private boolean changed;

    /** Expectations, from the outcomes of all runs. */
    private interface Check extends Function<List<Outcome>, List<Expectation>> {}

    /** {@code overrides} are settings from the command line, which win over the feature's. */
    Plan(Path feature, List<String> overrides, PluginRegistry plugins, Store store) {
        this.plugins = plugins;
        this.store = store;
        this.feature = feature;
        this.overrides = overrides;
    }

    /** Chooses what is tested. It is made, from the settings so far, each time the system is tested. */
    void test(Function<Plan, Experiment> experiment) {
        subject = experiment;
        changed = true;
    }

    void set(String key, String value) {
        settings.add(key + "=" + value);
        changed = true;
    }

    void set(String key, String number, String unit) {
        set(key, Numbers.rounded(Words.number(number, unit, key), 15));
    }

    /** What was chosen so far, with something around it. */
    void wrap(BiFunction<Plan, Experiment, Experiment> wrapper) {
        Function<Plan, Experiment> inner = requireSubject();
        test(plan -> wrapper.apply(plan, inner.apply(plan)));
    }

    void setOnBench(String key, String value) {
        benchSettings.add(key + "=" + value);
        changed = true;
    }

    List<String> benchSettings() {
        return List.copyOf(benchSettings);
    }

    void use(Protocol chosen) {
        protocol = chosen;
        changed = true;
    }

    /** Shared by all the runs of a feature. */
    Store store() {
        return store;
    }

    PluginRegistry plugins() {
        return plugins;
    }

    Protocol protocol() {
        return protocol;
    }

    List<String> settings() {
        return Stream.concat(settings.stream(), overrides.stream()).toList();
    }

    /** A path beside the feature. {@code $NAME/} at its start is an environment variable. */
    Path file(String typed) {
        String[] parts = typed.replace('\\', '/').split("/", 2);
        if (parts[0].startsWith("$") && parts.length == 2) {
            String folder = System.getenv(parts[0].substring(1));
            if (folder == null) {
                throw new BadInputException("the environment variable " + parts[0].substring(1) + " is not set");
            }
            return Path.of(folder, parts[1]);
        }
        return feature.resolveSibling(String.join("/", parts));
    }

    void run() {
        Experiment experiment = requireSubject().apply(this);
        if (!benchSettings.isEmpty() && !(experiment instanceof BenchValidation || experiment instanceof BenchReplay)) {
            throw new BadInputException("a bench was changed, but none is in use");
        }
        if (experiment instanceof BenchValidation && settings.size() > settingsRun) {
            throw new BadInputException(settings.get(settingsRun)
                    + " has no effect on a bench; change that with a step such as: And the bench has a gain of 110 %");
        }
        if (protocol != Protocol.ROLES && !(experiment instanceof RecordedExperiment)) {
            throw new BadInputException(
                    "a protocol divides the recordings of a manifest; in a scenario, use a step such as:"
                            + " And testing takes place on day 2");
        }
        runs.add(experiment);
        settingsRun = settings.size();
        changed = false;
    }

    private Function<Plan, Experiment> requireSubject() {
        if (subject == null) {
            throw new BadInputException(
                    "there is nothing to test yet; begin with a step such as: Given the \"armband\" scenario");
        }
        return subject;
    }

    /** The measurement of the latest run that the words name. */
    Metric metric(String words) {
        return Words.find(words, runs.get(latest()).metrics(), Metric::name, Metric::spoken, "measurement");
    }

    void expect(Metric metric, Limit limit) {
        int run = latest();
        checks.add(outcomes -> List.of(new Expectation(outcomes.get(run).measurement(metric), limit)));
    }

    /** Holds the latest run's value, less that of the run before it, to a limit. */
    void expectChange(Metric metric, Limit limit) {
        int run = latest();
        if (run == 0 || !runs.get(run - 1).metrics().contains(metric)) {
            throw new BadInputException("no earlier run measures " + metric.name()
                    + "; test the system, change something, and test it again");
        }
        checks.add(outcomes -> {
            Measurement now = outcomes.get(run).measurement(metric);
            Measurement before = outcomes.get(run - 1).measurement(metric);
            return List.of(new Expectation(now.changeFrom(before, "Change", ""), limit));
        });
    }

    /** The latest run meets all of its own expectations, or fails at least one. */
    void expectOwn(boolean met) {
        int run = latest();
        if (!runs.get(run).hasExpectations()) {
            throw new BadInputException("what was tested has no expectations of its own");
        }
        checks.add(outcomes -> {
            List<Expectation> own = outcomes.get(run).expectations();
            long failed = own.stream().filter(each -> !each.passed()).count();
            return met
                    ? own
                    : List.of(new Expectation(
                            Measurement.of(Metrics.FAILED_EXPECTATIONS, (double) failed, own.size()),
                            new Limit(1.0, null)));
        });
    }

    void requireChecks() {
        if (checks.isEmpty()) {
            throw new BadInputException(
                    "the scenario checks nothing; add a step such as: Then the window accuracy is at least 85 %");
        }
    }

    /** The last run's measurements and figures, with the expectations of every step. */
    Outcome carryOut(String name, String description, String command, Workers workers) {
        List<Outcome> outcomes =
                runs.stream().map(run -> run.run(command, workers)).toList();
        List<Expectation> expectations =
                checks.stream().flatMap(check -> check.apply(outcomes).stream()).toList();
        Outcome last = outcomes.get(outcomes.size() - 1);
        return new Outcome(
                        name,
                        last.seed(),
                        description,
                        command,
                        new Findings(
                                last.measurements(),
                                last.findings().observations(),
                                last.figures(),
                                expecting(last, expectations)))
                .with(expectations, List.of());
    }

    /** The run's record with the checks on it in place of its scenario's own, so that it is judged alike when rerun. */
    private static ObjectNode expecting(Outcome run, List<Expectation> expectations) {
        ObjectNode details = run.details().deepCopy();
        if (details.path("scenario") instanceof ObjectNode scenario) {
            ObjectNode expect = scenario.putObject("expect");
            // A measurement has one limit there, so one that failed comes last.
            expectations.stream()
                    .filter(each -> run.measurements().contains(each.measurement()))
                    .sorted(Comparator.comparing(each -> !each.passed()))
                    .forEach(each -> expect.set(each.measurement().name(), Json.tree(each.limit())));
        }
        return details;
    }

    /** A check after a change that was never run would silently judge the old run. */
    private int latest() {
        if (runs.isEmpty() || changed) {
            throw new BadInputException(
                    "nothing has been run with these settings; put before this step: When the system is tested");
        }
        return runs.size() - 1;
    }
}
