package myobench.papers.eeg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import myobench.documents.Json;
import myobench.papers.PaperMetrics;
import myobench.reports.Findings;
import myobench.scenarios.Cohort;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.gestures.RecognitionStudy;
import myobench.scoring.Metric;
import myobench.scoring.Observations;

/** A control run in which the brain ignores the task, so that any score above chance comes from muscle. */
public final class MuscleLeakStudy implements Study {
    private static final List<Metric> METRICS = List.of(PaperMetrics.MUSCLE_ONLY);

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(EegKeys.KEY, EegKeys.class);
    }

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(EegKeys.ask(scenario, EegKeys.Check.MUSCLE), METRICS, context -> {
                    Scenario unmoved =
                            scenario.with("head.muDrop=0", "head.slowUv=0", "test.head.muDrop=0", "test.head.slowUv=0");
                    RunContext control = new RunContext(
                            unmoved, Cohort.of(unmoved, context.cohort().store()), context.workers(), false);
                    return Findings.of(
                            METRICS,
                            Observations.of(RecognitionStudy.windowsAs(PaperMetrics.MUSCLE_ONLY, control)),
                            List.of(),
                            Json.object());
                })
                .map(plan -> plan.skipping(
                        !scenario.underTest().hasWindows(), METRICS, SystemUnderTest.BlackBox.NO_WINDOWS));
    }
}
