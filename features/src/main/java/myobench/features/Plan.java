package myobench.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.Experiment;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.bench.BenchReplay;
import myobench.scenarios.bench.BenchValidation;
import myobench.scenarios.gestures.RecordedExperiment;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.work.Workers;
import myobench.scoring.Check;
import myobench.scoring.Checks;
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
    private final List<Judge> checks = new ArrayList<>();
    private @Nullable Function<Plan, Experiment> subject;
    private Protocol protocol = Protocol.ROLES;
    private final Set<Path> files = new LinkedHashSet<>();

    /** The runs whose own expectations are taken over. */
    private final Set<Integer> adopted = new HashSet<>();

    private int settingsRun;
    private boolean changed;

    /** Expectations, from the outcomes of all runs. */
    private interface Judge extends Function<List<Outcome>, List<Expectation>> {}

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
        Path file = resolve(typed);
        files.add(file);
        return file;
    }

    void reads(List<Path> more) {
        files.addAll(more);
    }

    /** Those that its steps name, and those that its runs read. */
    public List<Path> files() {
        return Stream.concat(files.stream(), runs.stream().flatMap(run -> run.files().stream()))
                .toList();
    }

    private Path resolve(String typed) {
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

    void expect(Metric metric, Check written) {
        int run = latest();
        Check check = written.on(
                metric, written.during() == null ? List.of() : runs.get(run).conditions());
        checks.add(outcomes -> List.of(check.judge(
                outcomes.get(run).measurement(metric),
                outcomes.get(run).findings().observations())));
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
        if (met) {
            adopted.add(run);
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

    /** The last run's measurements and figures, with the expectations of every step, traced to some requirements. */
    Outcome carryOut(String name, String steps, List<String> requirements, String command, Workers workers) {
        List<Outcome> outcomes =
                runs.stream().map(run -> run.run(command, workers)).toList();
        List<Expectation> expectations = checks.stream()
                .flatMap(check -> check.apply(outcomes).stream())
                .map(each -> new Expectation(each.measurement(), each.check().tracing(requirements)))
                .toList();
        List<Remark> remarks = new ArrayList<>(overridden());
        String description = remarks.stream().map(each -> " " + each.text()).collect(Collectors.joining("", steps, ""));
        for (int run = 0; run < outcomes.size(); run++) {
            for (Remark each : outcomes.get(run).findings().remarks()) {
                // A limit of the run's own that was skipped matters only if a step relies on those limits.
                if (each.kind() != Remark.Kind.SKIPPED || each.subject().isEmpty()) {
                    remarks.add(each);
                } else if (adopted.contains(run)) {
                    remarks.add(new Remark(
                            each.kind(),
                            each.subject(),
                            each.text(),
                            Stream.concat(each.requirements().stream(), requirements.stream())
                                    .distinct()
                                    .toList()));
                }
            }
        }
        Outcome last = outcomes.get(outcomes.size() - 1);
        Findings findings = new Findings(
                        last.measurements(),
                        last.findings().observations(),
                        last.figures(),
                        expecting(last, expectations))
                .withPredictions(last.findings().predictions())
                .with(remarks);
        return new Outcome(name, last.seed(), description, command, findings).with(expectations, List.of());
    }

    /** A note for each of the steps' settings that the command line replaced. */
    private List<Remark> overridden() {
        Node given = Documents.settings(overrides);
        return settings.stream()
                .distinct()
                .flatMap(setting -> {
                    String[] parts = setting.split("=", 2);
                    boolean replaced =
                            !given.get(parts[0]).isBlank() && overrides.stream().noneMatch(setting::equalsIgnoreCase);
                    return replaced
                            ? Stream.of(Remark.note("It ran with "
                                    + overrides.stream()
                                            .filter(each -> !Documents.setting(each)
                                                    .get(parts[0])
                                                    .isBlank())
                                            .collect(Collectors.joining(", "))
                                    + " from the command line, and not with the steps' " + setting + "."))
                            : Stream.empty();
                })
                .toList();
    }

    /** The run's record with the checks on it in place of its scenario's own, so that it is judged alike when rerun. */
    private static ObjectNode expecting(Outcome run, List<Expectation> expectations) {
        ObjectNode details = run.details().deepCopy();
        if (details.path("scenario") instanceof ObjectNode scenario) {
            Map<String, List<Check>> own = new LinkedHashMap<>();
            expectations.stream()
                    .filter(each -> run.measurements().stream()
                            .anyMatch(whole ->
                                    whole.name().equals(each.measurement().name())
                                            && Double.compare(
                                                            each.check()
                                                                    .judge(
                                                                            whole,
                                                                            run.findings()
                                                                                    .observations())
                                                                    .measurement()
                                                                    .value(),
                                                            each.measurement().value())
                                                    == 0))
                    .forEach(each -> own.computeIfAbsent(each.measurement().name(), first -> new ArrayList<>())
                            .add(each.check()));
            scenario.set("expect", Checks.toJson(own));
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
