package myobench.scenarios;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.data.Role;
import myobench.scenarios.work.Workers;
import myobench.scoring.Checks;
import myobench.scoring.Metric;
import myobench.scoring.metrics.GestureMetrics;
import myobench.simulator.Store;

/** Runs one scenario and holds what it measures against what the scenario expects. */
public final class Runner implements Experiment {
    private final Scenario scenario;
    private final List<StudyPlan> plans;
    private final Cohort cohort;
    private final Checks checks;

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
        cohort = Cohort.of(scenario, store);
        // Finding the faults takes time, so it waits until a limit asks for one.
        boolean confined = scenario.heading().expect().values().stream()
                .flatMap(List::stream)
                .anyMatch(each -> each.during() != null);
        checks = Checks.read(scenario.document().get("expect"), metrics(), confined ? conditions() : List.of());
        if (!scenario.hasRecognizer() && !scenario.underTest().learns()) {
            throw new BadInputException(scenario.name() + ": has no gestures, so it would not test "
                    + scenario.underTest().name());
        }
        if (!Collections.disjoint(checks.byMetric().keySet(), GestureMetrics.OF_FAULTS)
                && cohort.faultKinds().isEmpty()) {
            throw scenario.document()
                    .get("expect")
                    .error(
                            "has a limit on what happens in a fault, but the test has no fault that comes and goes, such as test.faults.liftOff");
        }
    }

    @Override
    public List<String> conditions() {
        return !scenario.hasGestures()
                ? scenario.test().task().targets()
                : cohort.dataset().where(row -> row.role() == Role.TEST).conditions();
    }

    @Override
    public List<Path> files() {
        return scenario.underTest().files();
    }

    /** The ids that its limits name. */
    public List<String> requirements() {
        return Checks.requirements(checks.all());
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
        for (Metric metric : checks.byMetric().keySet()) {
            if (!replayed.contains(metric)) {
                throw scenario.document()
                        .get("expect")
                        .get(metric.name())
                        .error("needs signals that cannot be replayed; give --set expect." + metric.name() + "=null");
            }
        }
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
        Map<Metric, String> skipped = new HashMap<>();
        for (StudyPlan plan : chosen) {
            skipped.putAll(plan.skipped());
            findings = plan.runs() ? findings.plus(plan.work().apply(context)) : findings;
        }
        findings = findings.with(idleFaults());
        findings.details().set("scenario", ResolvedScenario.of(scenario));
        String description = Objects.requireNonNullElse(scenario.heading().description(), "");
        return new Outcome(scenario.name(), scenario.seed(), description, command, findings).judged(checks, skipped);
    }

    /** A doubt for each fault at random times that happened to fall in no test recording. */
    private List<Remark> idleFaults() {
        List<String> asked = Json.tree(scenario.test().faults()).properties().stream()
                .filter(fault ->
                        fault.getValue().has("perMin") && !fault.getValue().has("amplitudeUv"))
                .map(Map.Entry::getKey)
                .toList();
        return asked.stream()
                .filter(kind -> !cohort.faultKinds().contains(kind))
                .map(kind -> new Remark(Remark.Kind.UNCHECKED, kind, "This fault never came about; raise its perMin."))
                .toList();
    }

    private static List<Metric> metrics(List<StudyPlan> plans) {
        return plans.stream().flatMap(plan -> plan.metrics().stream()).toList();
    }
}
