package myobench.scoring.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.scoring.Measurement;
import myobench.scoring.Observations;
import myobench.scoring.metrics.UnitMetrics;
import org.junit.jupiter.api.Test;

/** Cases small enough to work out on paper. */
class UnitScoringTest {
    private static final double[] A = {0.1, 0.23, 0.31, 0.47, 0.62};
    private static final double[] B = {1.0, 1.19, 1.26, 1.5};

    @Test
    void oneLagIsRemovedAndTheRestMustBeWithinAMillisecond() {
        // Lags of 7, 7.9, 6.1 and 9.5 ms: the first three fit within 1 ms of one lag.
        Agreement found = Agreement.of(A, new double[] {0.107, 0.2379, 0.3161, 0.4795}, 0.001);
        assertThat(List.of(found.matched(), found.missed(), found.extra())).containsExactly(3, 2, 1);
        assertThat(List.of(found.rate(), found.precision(), found.recall())).containsExactly(0.5, 0.75, 0.6);
        assertThat(found.lagS()).isCloseTo(0.007, within(1e-9));
    }

    @Test
    void aFiringMatchesOnlyOnce() {
        double[] doubled = {0.1, 0.1, 0.1001, 0.1002, 0.24, 0.32};
        Agreement found = Agreement.of(A, doubled, 0.001);
        assertThat(found.matched()).isEqualTo(2);
        assertThat(found.lagS()).isCloseTo(0.01, within(1e-9));
    }

    @Test
    void firingEverywhereScoresNextToNothing() {
        assertThat(Agreement.of(
                                A,
                                IntStream.range(0, 1000)
                                        .mapToDouble(i -> i / 1000.0)
                                        .toArray(),
                                0.001)
                        .rate())
                .isEqualTo(0.005);
        assertThat(Agreement.of(A, new double[0], 0.001).rate()).isZero();
    }

    @Test
    void unitsArePairedOneToOne() {
        List<ScoredUnit> truth = List.of(unit("a", 4, A), unit("b", 5, B), unit("c", 4, 3, 3.2, 3.3));
        List<ScoredUnit> found = List.of(
                unit("part of a", 4, Arrays.copyOf(A, 3)),
                unit("most of b", 4.5, Arrays.copyOf(B, 3)),
                unit("all of a", -4.8, A),
                unit("nothing", 4, 7, 8, 9));
        Pairing pairing = Pairing.of(truth, found, 0.001);
        assertThat(pairing.pairs()).extracting(pair -> pair.found().name()).containsExactly("all of a", "most of b");
        assertThat(pairing.missed()).extracting(ScoredUnit::name).containsExactly("c");
        assertThat(pairing.invented()).extracting(ScoredUnit::name).containsExactly("nothing");
        assertThat(pairing.duplicates()).extracting(ScoredUnit::name).containsExactly("part of a");
        Map<String, Double> values = measure(pairing);
        assertThat(values)
                .containsEntry("accurateUnits", 1.0)
                .containsEntry("firingAgreement", 1.75 / 3)
                .containsEntry("foundAgreement", 1.75 / 4)
                .containsEntry("precision", 1.0)
                .containsEntry("recall", 0.875)
                .containsEntry("waveshapeError", Double.NaN);
        assertThat(values.get("velocityError")).isCloseTo(0.15, within(1e-9));
    }

    @Test
    void findingNothingIsNotPerfect() {
        assertThat(measure(Pairing.of(List.of(unit("a", 4, A)), List.of(), 0.001)))
                .containsEntry("firingAgreement", 0.0)
                .containsEntry("missedUnits", 1.0)
                .containsEntry("precision", Double.NaN);
    }

    @Test
    void sizeShiftAndRateAreNoWaveshapeErrors() {
        assertThat(bump(8000, 1, 10, 1).overlay(bump(5000, 70, 13.33, 1)).error())
                .isLessThan(0.001);
    }

    /** The squared difference of Gaussians of widths a and b integrates to sqrt(pi) (a + b - 2 a b sqrt(2 / (a² + b²))). */
    @Test
    void aWiderWaveshapeHasTheErrorOfItsIntegral() {
        double integralMs = Math.sqrt(Math.PI) * (1 + 1.25 - 2.5 * Math.sqrt(2 / (1 + 1.25 * 1.25)));
        assertThat(bump(8000, 1, 10, 1).overlay(bump(8000, 1, 9, 1.25)).error())
                .isCloseTo(Math.sqrt(integralMs / 20), within(1e-4));
    }

    private static Waveshape bump(double rateHz, double height, double atMs, double widthMs) {
        return new Waveshape(
                0,
                rateHz,
                IntStream.range(0, (int) (0.02 * rateHz))
                        .mapToDouble(i -> height * Math.exp(-Math.pow((1000 * i / rateHz - atMs) / widthMs, 2) / 2))
                        .toArray());
    }

    private static Map<String, Double> measure(Pairing pairing) {
        return Observations.of(UnitScores.of("", pairing)).summaries(UnitMetrics.GROUP.metrics()).stream()
                .collect(Collectors.toMap(Measurement::name, Measurement::value));
    }

    private static ScoredUnit unit(String name, double velocityMps, double... firingsS) {
        return new ScoredUnit(name, firingsS, List.of(), velocityMps);
    }
}
