package myobench.papers.eeg;

import java.util.List;
import myobench.documents.Key;
import myobench.scenarios.Scenario;
import myobench.scenarios.eeg.HeadStudy;

/** The keys under {@code eeg}: further runs on a scenario with a head. */
record EegKeys(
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
        boolean asked = scenario.section(KEY, EegKeys.class).checks().contains(check);
        if (asked && new HeadStudy().plan(scenario).isEmpty()) {
            throw scenario.document().get(KEY).get("checks").error("needs a head and gestures; start from eeg-typing");
        }
        return asked;
    }
}
