package myobench.scenarios.eeg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.reports.Measurement;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.Study;
import myobench.scenarios.gestures.Metric;
import myobench.scenarios.work.Workers;
import myobench.system.Settings;

/** Runs that show where a score comes from: without the brain's part, or with either half of a fused system alone. */
public final class ControlRuns implements Study {
    private static final String MUSCLE = "muscleOnlyAccuracy";
    private static final String EMG = "emgOnlyAccuracy";
    private static final String EEG = "eegOnlyAccuracy";
    private static final List<String> UNMOVED =
            List.of("head.muDrop=0", "head.slowUv=0", "test.head.muDrop=0", "test.head.slowUv=0");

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
            Scenario unmoved = with(scenario, UNMOVED);
            found.add(Checks.renamed(
                    Checks.score(
                            Metric.WINDOW_ACCURACY,
                            Cohort.of(unmoved, cohort.store()).dataset(),
                            scenario.system(),
                            scenario,
                            workers),
                    MUSCLE,
                    "Windows labelled rightly when the brain ignores the task; above chance, muscle has leaked"));
        }
        if (Checks.ask(scenario, Checks.Check.HALVES)) {
            found.add(Checks.renamed(
                    half(scenario, cohort, 1, workers), EMG, "Windows labelled rightly by the EMG alone"));
            found.add(Checks.renamed(
                    half(scenario, cohort, 0, workers), EEG, "Windows labelled rightly by the EEG alone"));
        }
        return new Result(found, List.of(), Json.object());
    }

    private static Measurement half(Scenario scenario, Cohort cohort, int emgWeight, Workers workers) {
        Settings half = with(
                        scenario, List.of("system.recognizer=eeg-fusion", "system.eeg-fusion.emgWeight=" + emgWeight))
                .system();
        return Checks.score(Metric.WINDOW_ACCURACY, cohort.dataset(), half, scenario, workers);
    }

    static Scenario with(Scenario scenario, List<String> settings) {
        return scenario.with(settings.stream().map(Documents::setting).toList());
    }
}
