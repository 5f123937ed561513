package myobench.scenarios.eeg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import myobench.documents.Json;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.gestures.Evaluation;
import myobench.scenarios.gestures.Metric;
import myobench.scenarios.gestures.Protocol;
import myobench.scenarios.work.Workers;

/** Runs that show where a score comes from: without the brain's part, or with either half of a fused system alone. */
public final class ControlRuns implements Study {
    private static final String MUSCLE = "muscleOnlyAccuracy";
    private static final String EMG = "emgOnlyAccuracy";
    private static final String EEG = "eegOnlyAccuracy";

    @Override
    public Map<String, Class<?>> sections() {
        return Map.of(Checks.KEY, Checks.class);
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return !measurements(scenario).isEmpty();
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        List<String> names = new ArrayList<>();
        names.addAll(Checks.ask(scenario, Checks.Check.MUSCLE) ? List.of(MUSCLE) : List.of());
        names.addAll(Checks.ask(scenario, Checks.Check.HALVES) ? List.of(EMG, EEG) : List.of());
        return names;
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        List<Measurement> found = new ArrayList<>();
        if (Checks.ask(scenario, Checks.Check.MUSCLE)) {
            Scenario unmoved =
                    scenario.with("head.muDrop=0", "head.slowUv=0", "test.head.muDrop=0", "test.head.slowUv=0");
            found.add(
                    accuracy(unmoved, Cohort.of(unmoved, cohort.store()), workers)
                            .renamed(
                                    MUSCLE,
                                    "Windows labelled rightly when the brain ignores the task; above chance, muscle has leaked"));
        }
        if (Checks.ask(scenario, Checks.Check.HALVES)) {
            found.add(accuracy(half(scenario, 1), cohort, workers)
                    .renamed(EMG, "Windows labelled rightly by the EMG alone"));
            found.add(accuracy(half(scenario, 0), cohort, workers)
                    .renamed(EEG, "Windows labelled rightly by the EEG alone"));
        }
        return new Result(found, List.of(), Json.object());
    }

    private static Scenario half(Scenario scenario, int emgWeight) {
        return scenario.with("system.recognizer=eeg-fusion", "system.eeg-fusion.emgWeight=" + emgWeight);
    }

    private static Measurement accuracy(Scenario scenario, Cohort cohort, Workers workers) {
        return Evaluation.run(cohort.dataset(), scenario.system(), Protocol.ROLES, scenario.seed(), workers)
                .measurement(Metric.WINDOW_ACCURACY);
    }
}
