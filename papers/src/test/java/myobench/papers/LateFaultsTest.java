package myobench.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import myobench.documents.BadInputException;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import org.junit.jupiter.api.Test;

class LateFaultsTest {
    /** A repetition is nine trials of about 4.5 s, so only ten of them reach 300 s. */
    private static Cohort plan(int trained, int tested, String... settings) {
        return Cohort.of(Scenario.load("limb-motions", "subjects=1", "task={holdS: 3, restS: 1.5}")
                .with("task.repetitions=" + trained, "test.task.repetitions=" + tested)
                .with(settings));
    }

    @Test
    void aFaultMustStartInSomeRecordingThatItAppliesTo() {
        String both = "faults.liftOff.atS=300";
        assertThat(plan(1, 10, both).recordings()).isNotEmpty();
        assertThat(plan(10, 1, both).recordings()).isNotEmpty();
        assertThatThrownBy(() -> plan(1, 1, both))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("--set " + both);
        assertThatThrownBy(() -> plan(10, 1, both, "test." + both)).hasMessageStartingWith("--set test." + both);
        assertThatThrownBy(() -> plan(1, 10, both, "test.faults.liftOff.atS=1"))
                .hasMessageStartingWith("--set " + both);
    }

    @Test
    void theRefusalGivesTheLength() {
        assertThatThrownBy(
                        () -> Cohort.of(Scenario.load("array", "task.durationS=2", "shift.slip={alongMm: 1, atS: 2}")))
                .hasMessageContaining("shift.slip.atS is 2, but the longest recording lasts 2 s");
    }
}
