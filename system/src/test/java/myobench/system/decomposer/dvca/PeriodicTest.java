package myobench.system.decomposer.dvca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.system.decomposer.trains.Component;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;
import org.junit.jupiter.api.Test;

/** Each estimate of the paper, on a signal written out from eq. 1 with a waveshape in closed form. */
class PeriodicTest {
    private static final int LENGTH = 80;
    private static final double PERIOD = 150.4;
    private static final double CONDUCTION = 6.3;
    private static final double[] AMPLITUDES = {2, 3, 2.5, 1.5};
    private static final double[] OFFSETS = {70.25, 70.25, 70.25, 70.25};
    private static final double[] SHAPE =
            IntStream.range(0, LENGTH).mapToDouble(i -> shape(i - LENGTH / 2.0)).toArray();
    private static final Periodic TRUTH = new Periodic(SHAPE, AMPLITUDES, PERIOD, CONDUCTION, OFFSETS);

    @Test
    void theModelIsEquation1() {
        assertThat(residual(TRUTH).energy()).isLessThan(1e-4 * Waves.energy(signal()));
    }

    @Test
    void equation10GivesEachAmplitude() {
        Periodic ones = new Periodic(SHAPE, new double[] {1, 1, 0, 1}, PERIOD, CONDUCTION, OFFSETS);
        assertThat(ones.component(3).withAmplitudes(residual(ones)).firings().amplitudes())
                .containsExactly(AMPLITUDES, within(0.02));
    }

    @Test
    void equations12And14GivePeriodAndConductionBetweenSamples() {
        Periodic guess = new Periodic(SHAPE, AMPLITUDES, 140, 0, OFFSETS);
        assertThat(guess.withPeriod(signal(), 100, 250).period()).isCloseTo(PERIOD, within(0.05));
        assertThat(guess.withConduction(signal(), 40).conduction()).isCloseTo(CONDUCTION, within(0.05));
    }

    @Test
    void equation16FindsEachOffsetEvenAtAmplitudeZero() {
        Periodic late =
                new Periodic(SHAPE, new double[] {2, 0, 2, 2}, PERIOD, CONDUCTION, new double[] {73, 66, 70, 75});
        Component moved = late.component(3).withLatencies(residual(late), 8);
        assertThat(late.withFirings(moved.firings()).offsets()).containsExactly(OFFSETS, within(0.05));
    }

    @Test
    void equations19And20MoveATrendIntoThePeriod() {
        Periodic level = new Periodic(SHAPE, AMPLITUDES, 100, 0, new double[] {11, 12, 15, 20}).detrended();
        assertThat(level.period()).isCloseTo(103, within(1e-9));
        assertThat(level.offsets()).containsExactly(new double[] {11, 9, 9, 11}, within(1e-9));
    }

    @Test
    void theWaveshapeIsFoundAtPeakToPeakOne() {
        Periodic blank = new Periodic(new double[LENGTH], Waves.scaled(AMPLITUDES, 10), PERIOD, CONDUCTION, OFFSETS);
        Periodic found = blank.withWaveshape(Interleaved.of(signal()));
        assertThat(found.waveshape()).containsExactly(SHAPE, within(0.003));
        assertThat(found.amplitudes()).containsExactly(AMPLITUDES, within(0.03));
    }

    @Test
    void aligningThePeakLeavesTheModelAsItWas() {
        Periodic aligned = TRUTH.peakingAt(30);
        assertThat(aligned.peak()).isEqualTo(30);
        assertThat(residual(aligned).energy()).isLessThan(1e-4 * Waves.energy(signal()));
    }

    /** The derivative of a Gaussian, which runs from 0.5 to -0.5. */
    private static double shape(double t) {
        return -t / 8 * Math.exp(0.5 - t * t / 32);
    }

    private static double[][] signal() {
        double[][] signal = new double[3][640];
        for (int m = 0; m < 3; m++) {
            double delay = m * CONDUCTION;
            Arrays.setAll(
                    signal[m],
                    t -> IntStream.range(0, 4)
                            .mapToDouble(f -> AMPLITUDES[f] * shape(t - delay - f * PERIOD - OFFSETS[f]))
                            .sum());
        }
        return signal;
    }

    private static Interleaved residual(Periodic model) {
        Interleaved residual = Interleaved.of(signal());
        model.component(3).addTo(residual, -1);
        return residual;
    }
}
