package myobench.scenarios;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import myobench.reports.Findings;
import myobench.scoring.Metric;

/**
 * What a study will measure, so that limits are checked before any work is done.
 *
 * @param replayable whether it measures on the cohort's recordings alone, which a bench can replay
 * @param skipped why it does not run though the scenario asks for it; otherwise empty
 */
public record StudyPlan(List<Metric> metrics, boolean replayable, String skipped, Function<RunContext, Findings> work) {
    public static Optional<StudyPlan> when(boolean applies, List<Metric> metrics, Function<RunContext, Findings> work) {
        return applies ? Optional.of(new StudyPlan(metrics, false, "", work)) : Optional.empty();
    }

    public StudyPlan asReplayable() {
        return new StudyPlan(metrics, true, skipped, work);
    }

    /** For a study of particular built-in algorithms, whose results would say nothing about another system. */
    public StudyPlan onlyIf(boolean underTest, String algorithms) {
        return underTest
                ? this
                : new StudyPlan(
                        metrics, replayable, "It judges " + algorithms + ", and not the system under test.", work);
    }
}
