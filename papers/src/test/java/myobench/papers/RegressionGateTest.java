package myobench.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.gate.RegressionGate;
import myobench.scenarios.gate.StoredResult;
import myobench.scoring.Interval;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.Unit;
import myobench.scoring.metrics.GestureMetrics;
import myobench.scoring.metrics.Metrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RegressionGateTest {
    private static Outcome outcome(String name, double value, double half) {
        Metric metric = Metrics.named(name);
        return outcome(new Measurement(metric, value, 100, new Interval(value - half, value + half), Map.of()));
    }

    private static Outcome outcome(Measurement measurement) {
        return new Outcome(
                "arm", 1, "", "", new Findings(List.of(measurement), Observations.NONE, List.of(), Json.object()));
    }

    private static boolean passes(Outcome before, Outcome now, double tolerance) {
        return new RegressionGate(new StoredResult(Path.of("result.json"), List.of(before.toJson())), tolerance)
                .judge(List.of(now))
                .get(0)
                .passed();
    }

    private static Outcome latencies(double... eachSubjectMs) {
        return outcome(Observations.of(IntStream.range(0, eachSubjectMs.length)
                        .boxed()
                        .map(i -> Observation.of(GestureMetrics.LATENCY, "s" + i, eachSubjectMs[i])))
                .summary(GestureMetrics.LATENCY));
    }

    static List<Metric> metrics() {
        return Metrics.all();
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void everyMetricIsDefinedAndAPlantedWorseningTripsTheGate(Metric metric) {
        assertThat(List.of(metric.summary(), metric.definition())).noneMatch(String::isBlank);
        assertThat(Metrics.all())
                .filteredOn(each -> each.name().equalsIgnoreCase(metric.name()))
                .hasSize(1);
        double size = metric.unit() == Unit.SHARE ? 0.1 : 100;
        double[] beforeWorseBetter = switch (metric.better()) {
            case HIGHER -> new double[] {5 * size, 3 * size, 7 * size};
            case LOWER, UNJUDGED -> new double[] {5 * size, 7 * size, 3 * size};
            case NEAR_ZERO -> new double[] {size, -2 * size, -size / 2};
            case NEAR_ONE -> new double[] {1.1, 0.8, 0.95};
        };
        List<Outcome> runs = Arrays.stream(beforeWorseBetter)
                .mapToObj(value -> outcome(Measurement.of(metric, value, 1)))
                .toList();
        assertThat(runs)
                .map(now -> passes(runs.get(0), now, 0.02))
                .containsExactly(true, metric.better() == Metric.Better.UNJUDGED, true);
    }

    @Test
    void subjectsArePairedSoThatTheirDifferencesHideNoLoss() {
        Outcome before = latencies(200, 400, 600);
        assertThat(passes(before, latencies(240, 450, 645), 0.02)).isFalse();
        assertThat(passes(before, latencies(300, 330, 640), 0.02)).isTrue();
        Outcome others = latencies(240, 450, 645);
        assertThat(passes(before, new Outcome("arm", 2, "", "", others.findings()), 0.02))
                .as("another seed has other people")
                .isTrue();
    }

    @Test
    void aRenamedScenarioIsPointedOut() {
        StoredResult earlier = new StoredResult(
                Path.of("result.json"), List.of(outcome("rmsUv", 1, 0).toJson()));
        RegressionGate gate = new RegressionGate(earlier, 0);
        assertThat(gate.vanished(List.of("arm"))).isEmpty();
        assertThat(gate.vanished(List.of("limb")))
                .extracting(Remark::line)
                .containsExactly("Vanished: arm is in the baseline, but not in this run");
        Outcome limb = new Outcome("limb", 1, "", "", outcome("rmsUv", 1, 0).findings());
        assertThat(gate.judge(List.of(limb)).get(0).remarks())
                .extracting(Remark::text)
                .contains("limb is not in the baseline");
    }

    /** Halves of 0.03 and 0.04 allow 0.05 by chance. */
    @ParameterizedTest
    @CsvSource({
        "windowAccuracy, 0.9, 0.86, 0.02, true",
        "windowAccuracy, 0.9, 0.84, 0.02, false",
        "windowAccuracy, 0.9, 0.84, 0.07, true",
        "windowAccuracy, 0.5, 0.99, 0, true",
        "windowAccuracy, 0.9, NaN, 1, false",
        "missedCommandShare, 0.1, 0.16, 0.02, false",
        "repeatedCommandsPerGesture, 0.1, 0.16, 0.02, false",
        "latencyMs, 400, 407, 0.02, true",
        "latencyMs, 400, 409, 0.02, false",
        "latencyMs, 400, 100, 0.02, true",
        "accurateUnits, 20, 15, 0.02, false",
        "duplicateUnits, 0, 1, 0.02, false",
        "onCourseShare, 0.9, 0.5, 0.02, false",
        "gateShare, 0.9, 0.5, 0.02, false",
        "targetShare, 0.9, 0.5, 0.02, false",
        "gateMissM, 1, 3, 0.02, false",
        "muscleOnlyAccuracy, 0.3, 0.9, 0.02, false",
        "muscleOnlyAccuracy, 0.9, 0.3, 0.02, true",
        "digitTimeS, 3, 4, 0.02, false",
        "clockErrorPpm, -50, 0, 0.02, true",
        "noiseUv, 0.15, 52, 0.02, false",
        "waveshapeError, 0.1, 0.179, 0.02, false",
        "latencyMs, 1234, 1258.69, 0.02, false",
        "latencyMs, 1234, 1258.67, 0.02, true",
        "rmsUv, 10, 99, 0, true"
    })
    void aLossMustPassBothChanceAndTheTolerance(
            String name, double before, double now, double tolerance, boolean passes) {
        assertThat(passes(outcome(name, before, 0.03), outcome(name, now, 0.04), tolerance))
                .isEqualTo(passes);
    }
}
