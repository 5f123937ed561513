package myobench.scenarios;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.scenarios.work.Workers;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.simulator.Store;

/** Runs one scenario and holds what it measures against what the scenario expects. */
public final class Runner implements Experiment {
    private final Scenario scenario;
    private final List<StudyPlan> plans;
    private final Cohort cohort;

    /** Refuses whatever can be found wrong without simulating. */
    public Runner(Scenario scenario) {
        this(scenario, Cohort.storeForOnce(scenario));
    }

    /** Runners that share a {@code store} compute nothing twice that their scenarios have in common. */
    public Runner(Scenario scenario, Store store) {
        this.scenario = scenario;
        plans = Studies.ALL.stream()
                .flatMap(study -> study.plan(scenario).stream())
                .toList();
        requireAmong(metrics(plans), (name, known) -> "is not measured in this scenario" + Names.hint(name, known));
        cohort = Cohort.of(scenario, store);
    }

    /** Refuses what the constructor would. */
    public static void check(Scenario scenario, Store store) {
        var unused = new Runner(scenario, store);
    }

    @Override
    public List<Metric> metrics() {
        return metrics(plans);
    }

    @Override
    public boolean hasExpectations() {
        return !scenario.heading().expect().isEmpty();
    }

    @Override
    public Outcome run(String command, Workers workers) {
        return run(plans, new RunContext(scenario, cohort, workers, true), command);
    }

    /** For when no report will show the figures. */
    public Outcome measure(Workers workers) {
        return run(plans, new RunContext(scenario, cohort, workers, false), "");
    }

    public Cohort cohort() {
        return cohort;
    }

    /** What a bench can measure. Refuses a scenario that expects more, or has none of it. */
    public List<Metric> replayedMetrics() {
        List<Metric> replayed = metrics(replayed());
        if (replayed.isEmpty()) {
            throw new BadInputException(
                    scenario.name() + ": has no fixed recordings to score, so it cannot be replayed");
        }
        requireAmong(
                replayed,
                (name, known) -> "needs signals that cannot be replayed; give --set expect." + name + "=null");
        return replayed;
    }

    /** Takes the measurements that a bench can, on these signals of the same plans. */
    public Outcome runReplayed(Cohort judged, String command, Workers workers) {
        return run(replayed(), new RunContext(scenario, judged, workers, true), command);
    }

    private List<StudyPlan> replayed() {
        return plans.stream()
                .filter(plan -> plan.replayable() || plan.metrics().isEmpty())
                .toList();
    }

    private Outcome run(List<StudyPlan> chosen, RunContext context, String command) {
        Findings findings = Findings.showing(List.of(), Json.object());
        for (StudyPlan plan : chosen) {
            if (plan.skipped().isEmpty()) {
                findings = findings.plus(plan.work().apply(context));
            } else {
                ObjectNode details = findings.details();
                plan.metrics().stream()
                        .map(Metric::name)
                        .filter(name -> scenario.limit(name).isPresent())
                        .forEach(name -> details.withObjectProperty("skipped").put(name, plan.skipped()));
            }
        }
        findings.details().set("scenario", ResolvedScenario.of(scenario));
        List<Measurement> measurements = findings.measurements();
        List<Expectation> expectations = scenario.heading().expect().entrySet().stream()
                .flatMap(limit -> measurements.stream()
                        .filter(each -> each.name().equalsIgnoreCase(limit.getKey()))
                        .map(each -> new Expectation(each, limit.getValue())))
                .toList();
        String description = Objects.requireNonNullElse(scenario.heading().description(), "");
        return new Outcome(scenario.name(), scenario.seed(), description, command, findings, expectations);
    }

    private static List<Metric> metrics(List<StudyPlan> plans) {
        return plans.stream().flatMap(plan -> plan.metrics().stream()).toList();
    }

    /** Refuses a limit on anything else. */
    private void requireAmong(List<Metric> metrics, BiFunction<String, List<String>, String> problem) {
        List<String> known = metrics.stream().map(Metric::name).toList();
        for (String name : scenario.heading().expect().keySet()) {
            if (Names.find(name, known).isEmpty()) {
                throw scenario.document().get("expect").get(name).error(problem.apply(name, known));
            }
        }
    }
}
