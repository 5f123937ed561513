package myobench.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import myobench.documents.Json;
import myobench.reports.Measurement;
import myobench.reports.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    private static Outcome outcome(String name, String unit, double value, double half) {
        return new Outcome(
                "arm",
                1,
                "",
                "",
                List.of(new Measurement(name, name, unit, value, 100, value - half, value + half)),
                List.of(),
                List.of(),
                Json.object());
    }

    @Test
    void aRenamedScenarioIsPointedOut() {
        StoredResult earlier = new StoredResult(
                Path.of("result.json"), List.of(outcome("rmsUv", "uV", 1, 0).toJson()));
        assertThat(new Baseline(earlier, 0).unpaired(List.of("arm"))).isEmpty();
        assertThat(new Baseline(earlier, 0).unpaired(List.of("limb")))
                .containsExactly("limb is not in the baseline", "arm is in the baseline, but not in this run");
    }

    /** Halves of 0.03 and 0.04 allow 0.05 by chance. */
    @ParameterizedTest
    @CsvSource({
        "windowAccuracy, '', 0.9, 0.86, 0.02, true",
        "windowAccuracy, '', 0.9, 0.84, 0.02, false",
        "windowAccuracy, '', 0.9, 0.84, 0.07, true",
        "windowAccuracy, '', 0.5, 0.99, 0, true",
        "windowAccuracy, '', 0.9, NaN, 1, false",
        "missedCommandShare, '', 0.1, 0.16, 0.02, false",
        "repeatedCommandsPerGesture, '', 0.1, 0.16, 0.02, false",
        "latencyMs, ms, 400, 407, 0.02, true",
        "latencyMs, ms, 400, 409, 0.02, false",
        "latencyMs, ms, 400, 100, 0.02, true",
        "accurateUnits, '', 20, 15, 0.02, false",
        "duplicateUnits, '', 0, 1, 0.02, false",
        "onCourseShare, '', 0.9, 0.5, 0.02, false",
        "gateShare, '', 0.9, 0.5, 0.02, false",
        "targetShare, '', 0.9, 0.5, 0.02, false",
        "gateMissM, m, 1, 3, 0.02, false",
        "muscleOnlyAccuracy, '', 0.3, 0.9, 0.02, false",
        "muscleOnlyAccuracy, '', 0.9, 0.3, 0.02, true",
        "digitTimeS, s, 3, 4, 0.02, false",
        "clockErrorPpm, ppm, -50, 0, 0.02, true",
        "rmsUv, uV, 10, 99, 0, true"
    })
    void aLossMustPassBothChanceAndTheTolerance(
            String name, String unit, double before, double now, double tolerance, boolean passes) {
        StoredResult earlier = new StoredResult(
                Path.of("result.json"),
                List.of(outcome(name, unit, before, 0.03).toJson()));
        assertThat(new Baseline(earlier, tolerance)
                        .judge(List.of(outcome(name, unit, now, 0.04)))
                        .get(0)
                        .passed())
                .isEqualTo(passes);
    }
}
