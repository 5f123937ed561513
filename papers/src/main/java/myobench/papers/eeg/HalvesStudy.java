package myobench.papers.eeg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.papers.PaperMetrics;
import myobench.reports.Findings;
import myobench.scenarios.RunContext;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.StudyPlan;
import myobench.scenarios.gestures.RecognitionStudy;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;

/** Scores either half of the fused system alone. */
public final class HalvesStudy implements Study {
    private static final List<Metric> METRICS = List.of(PaperMetrics.EMG_ONLY, PaperMetrics.EEG_ONLY);

    @Override
    public Optional<StudyPlan> plan(Scenario scenario) {
        return StudyPlan.when(
                        EegKeys.ask(scenario, EegKeys.Check.HALVES),
                        METRICS,
                        context -> Findings.of(
                                METRICS,
                                Observations.of(Stream.concat(
                                        half(PaperMetrics.EMG_ONLY, context, 1),
                                        half(PaperMetrics.EEG_ONLY, context, 0))),
                                List.of(),
                                Json.object()))
                .map(plan -> plan.onlyIf(!scenario.testsOwnSystem(), "eeg-fusion"));
    }

    private static Stream<Observation> half(Metric metric, RunContext context, int emgWeight) {
        return RecognitionStudy.windowsAs(
                metric, context.with("system.recognizer=eeg-fusion", "system.eeg-fusion.emgWeight=" + emgWeight));
    }
}
