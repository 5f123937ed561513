package myobench.scenarios.gestures;

import java.util.Optional;
import java.util.stream.Stream;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.metrics.GestureMetrics;

/** Trains the recognizer on each subject's training recordings, and scores it on their test recordings. */
public final class RecognitionStudy implements Study {
    @Override
    public Part part() {
        return Part.SYSTEM;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(
                        scenario.hasGestures(),
                        GestureMetrics.GROUP.metrics(),
                        context -> scores(context).findings(scenario.system()))
                .map(StudyPlan::asReplayable);
    }

    public static Scores scores(RunContext context) {
        Scenario scenario = context.scenario();
        return new Evaluation(context.cohort().dataset(), scenario.system(), scenario.seed(), context.models())
                .run(Protocol.ROLES, context.workers(), context.illustrated());
    }

    /** The windows of such a run, as cases of another measurement. */
    public static Stream<Observation> windowsAs(Metric metric, RunContext context) {
        return scores(context).observations().of(GestureMetrics.WINDOW_ACCURACY).map(each -> each.as(metric));
    }
}
