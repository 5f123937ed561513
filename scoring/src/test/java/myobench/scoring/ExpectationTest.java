package myobench.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.scoring.metrics.GestureMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
    private static final Limit AT_LEAST = new Limit(0.85, null);

    @ParameterizedTest
    @CsvSource({
        "0.81234, false, 0.812",
        "0.84996, false, 0.84996",
        "0.85, true, 0.85",
        "0.8500004, true, 0.8500004",
        "NaN, false, not measured"
    })
    void showsEnoughDigitsToTellTheValueFromTheLimit(double value, boolean passed, String text) {
        Expectation expectation = new Expectation(Measurement.of(GestureMetrics.WINDOW_ACCURACY, value, 9), AT_LEAST);
        assertThat(expectation.passed()).isEqualTo(passed);
        assertThat(expectation.describe()).isEqualTo("windowAccuracy is " + text + ", expected at least 0.85");
    }

    @Test
    void statesUnitsAndKeepsWholeDigits() {
        Measurement latency = new Measurement(GestureMetrics.LATENCY, 1234.4, 9, new Interval(998.21, 1500), Map.of());
        assertThat(latency.intervalText()).isEqualTo("998 to 1500 ms");
        assertThat(new Expectation(latency, new Limit(null, 200.0)).describe())
                .isEqualTo("latencyMs is 1234 ms, expected at most 200 ms");
        assertThat(new Expectation(latency, new Limit(1.0, 2.0)).describe()).endsWith("expected 1 to 2 ms");
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.84, 0.95, true", "0.9, 0.85, 0.95, false", "0.8, 0.7, 0.9, false", "0.9, NaN, NaN, false"})
    void isMarginalWhenItPassesButTheIntervalCrossesTheLimit(double value, double low, double high, boolean marginal) {
        assertThat(new Expectation(
                                new Measurement(
                                        GestureMetrics.WINDOW_ACCURACY, value, 9, new Interval(low, high), Map.of()),
                                AT_LEAST)
                        .marginal())
                .isEqualTo(marginal);
    }

    @Test
    void aLimitBindsFromADocument() {
        assertThat(limit("atMost: 2")).isEqualTo(new Limit(null, 2.0));
        assertThatThrownBy(() -> limit("{}")).hasMessage("a.yaml:1: atLeast is missing; give atLeast, atMost or both");
        assertThatThrownBy(() -> limit("atMost: 1\natLeast: 2"))
                .hasMessage("a.yaml:2: atLeast is 2; expected no more than atMost, 1");
    }

    private static Limit limit(String yaml) {
        return Binder.bind(Documents.parse("a.yaml", yaml), Limit.class);
    }
}
