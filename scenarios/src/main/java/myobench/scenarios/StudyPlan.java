package myobench.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import myobench.reports.Findings;
import myobench.scoring.Metric;

/**
 * What a study will measure, so that limits are checked before any work is done.
 *
 * @param replayable whether it measures on the cohort's recordings alone, which a bench can replay
 * @param skipped those of its metrics that this system cannot give, each with the reason
 */
public record StudyPlan(
        List<Metric> metrics, boolean replayable, Map<Metric, String> skipped, Function<RunContext, Findings> work) {
    public static Optional<StudyPlan> when(boolean applies, List<Metric> metrics, Function<RunContext, Findings> work) {
        return applies ? Optional.of(new StudyPlan(metrics, false, Map.of(), work)) : Optional.empty();
    }

    public StudyPlan asReplayable() {
        return new StudyPlan(metrics, true, skipped, work);
    }

    /** For a study of particular built-in algorithms, whose results would say nothing about another system. */
    public StudyPlan onlyIf(boolean underTest, String algorithms) {
        return skipping(!underTest, metrics, "It judges " + algorithms + ", and not the system under test.");
    }

    /** For a paper's experiment, which needs trials of every gesture as the paper had them. */
    public StudyPlan notWithScript(Scenario scenario) {
        return skipping(
                !(scenario.train().task().script().isEmpty()
                        && scenario.test().task().script().isEmpty()),
                metrics,
                "It repeats a paper's experiment on repeated gestures, and this is a script.");
    }

    public StudyPlan skipping(boolean skip, List<Metric> some, String why) {
        return skip
                ? new StudyPlan(
                        metrics,
                        replayable,
                        some.stream().collect(Collectors.toMap(metric -> metric, metric -> why)),
                        work)
                : this;
    }

    /** Whether there is anything left to do. */
    boolean runs() {
        return metrics.isEmpty() || skipped.size() < metrics.size();
    }
}
