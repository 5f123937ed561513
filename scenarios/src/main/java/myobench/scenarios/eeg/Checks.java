package myobench.scenarios.eeg;

import java.util.List;
import myobench.documents.Key;
import myobench.reports.Measurement;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.gestures.Evaluation;
import myobench.scenarios.gestures.Metric;
import myobench.scenarios.gestures.Protocol;
import myobench.scenarios.work.Workers;
import myobench.system.Settings;

/** The keys under {@code eeg}: further runs on a scenario with a head. */
record Checks(
        @Key(
                help =
                        "Any of muscle, a run in which the brain ignores the task; algorithms, the paper's side by side; and halves, EMG and EEG each alone.")
        List<Check> checks) {
    static final String KEY = "eeg";

    enum Check {
        MUSCLE,
        ALGORITHMS,
        HALVES
    }

    /** Whether a scenario asks for a check, which takes a head and gestures. */
    static boolean ask(Scenario scenario, Check check) {
        boolean asked = scenario.section(KEY, Checks.class).checks().contains(check);
        if (asked && !new HeadStudy().appliesTo(scenario)) {
            throw scenario.document().get(KEY).get("checks").error("needs a head and gestures; start from eeg-typing");
        }
        return asked;
    }

    /** A recognizer's score on a cohort. */
    static Measurement score(Metric metric, Dataset data, Settings settings, Scenario scenario, Workers workers) {
        return find(
                metric,
                Evaluation.run(data, settings, Protocol.ROLES, scenario.seed(), workers)
                        .measurements());
    }

    static Measurement find(Metric metric, List<Measurement> measurements) {
        return measurements.stream()
                .filter(each -> each.name().equals(metric.key()))
                .findFirst()
                .orElseThrow();
    }

    static Measurement renamed(Measurement score, String name, String title) {
        return new Measurement(name, title, score.unit(), score.value(), score.count(), score.low(), score.high());
    }
}
