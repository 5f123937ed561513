package myobench.scenarios.targets;

import java.util.Optional;
import java.util.function.UnaryOperator;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.protocol.Protocol;
import myobench.scoring.metrics.TargetMetrics;

/** Scores the system on each subject's tracking task. */
public final class TrackingStudy implements Study {

    @Override
    public Part part() {
        return Part.SYSTEM;
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        if (scenario.tracksTargets()) {
            scenario.underTest().requireSuits(scenario.name(), true);
        }
        return StudyPlan.when(
                        scenario.tracksTargets(),
                        TargetMetrics.of(scenario.test().task().targets().size()),
                        TrackingStudy::run)
                .map(StudyPlan::asReplayable);
    }

    private static Findings run(RunContext context) {
        Scenario scenario = context.scenario();
        return new TargetEvaluation(context.cohort().dataset(), scenario.underTest(), scenario.seed(), context.models())
                .run(Protocol.ROLES, context.workers(), context.illustrated(), UnaryOperator.identity())
                .findings();
    }
}
