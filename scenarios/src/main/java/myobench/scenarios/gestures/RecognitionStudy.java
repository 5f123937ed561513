package myobench.scenarios.gestures;

import java.util.Optional;
import java.util.stream.Stream;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.protocol.Protocol;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.metrics.GestureMetrics;

/** Scores the system on each subject's test recordings, after training on their others if it learns. */
public final class RecognitionStudy implements Study {
    @Override
    public Part part() {
        return Part.SYSTEM;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        if (scenario.hasGestures()) {
            scenario.underTest().requireSuits(scenario.name(), false);
        }
        return StudyPlan.when(
                        scenario.hasGestures(),
                        GestureMetrics.GROUP.metrics(),
                        context -> scores(context).findings())
                .map(plan -> plan.asReplayable()
                        .skipping(
                                !scenario.underTest().hasWindows(),
                                GestureMetrics.OF_WINDOWS,
                                SystemUnderTest.BlackBox.NO_WINDOWS));
    }

    public static Scores scores(RunContext context) {
        Scenario scenario = context.scenario();
        return new Evaluation(context.cohort().dataset(), scenario.underTest(), scenario.seed(), context.models(), null)
                .run(Protocol.ROLES, context.workers(), context.illustrated());
    }

    /** The windows of such a run, as cases of another measurement. */
    public static Stream<Observation> windowsAs(Metric metric, RunContext context) {
        return scores(context).observations().of(GestureMetrics.WINDOW_ACCURACY).map(each -> each.as(metric));
    }
}
