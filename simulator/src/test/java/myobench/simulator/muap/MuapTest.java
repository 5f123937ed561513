package myobench.simulator.muap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Spectrum;
import myobench.signals.fibre.McGillSource;
import myobench.simulator.Rig;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MuapTest {
    private static final double RATE_HZ = 8000;
    private static final String FAST = "amplifier.rateHz=8000";

    private static double peakToPeak(double[] values) {
        return Arrays.stream(values).max().orElseThrow()
                - Arrays.stream(values).min().orElseThrow();
    }

    private static double medianHz(double[] muap) {
        double[] padded = new double[2048];
        System.arraycopy(muap, 0, padded, 1024 - muap.length / 2, muap.length);
        return Spectrum.of(padded, RATE_HZ, padded.length).medianHz();
    }

    private static double peakMs(double[] values, double sign) {
        int peak = IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> sign * values[i]))
                .orElseThrow();
        return (peak - SpikeKernel.LEAD) / RATE_HZ * 1000;
    }

    @Test
    void sourcePeaksAtNOverK() {
        double peakMs = IntStream.range(0, 5000)
                .mapToObj(i -> i / 1000.0)
                .max(Comparator.comparingDouble(McGillSource::spike))
                .orElseThrow();
        assertThat(peakMs).isCloseTo(2.5 / 5.8, within(0.001));
    }

    @Test
    void sourceDerivativeIntegratesToZeroAndGivesBackTheSpike() {
        float[] slope = new SpikeKernel(32_000).muap(new float[][] {{1}})[0];
        double voltage = 0;
        double highest = 0;
        for (float each : slope) {
            voltage += each / 32.0;
            highest = Math.max(highest, voltage);
        }
        // a k^(n+1) (n/k)^n exp(-n) / Gamma(n), with Gamma(2.5) = 0.75 sqrt(pi).
        assertThat(highest)
                .isCloseTo(
                        28 * 5.8 * Math.pow(2.5, 2.5) * Math.exp(-2.5) / (0.75 * Math.sqrt(Math.PI)),
                        withinPercentage(5));
        assertThat(voltage).isCloseTo(0, within(1e-3 * highest));
    }

    /** The line-source integral as it is usually written: the membrane current, with the fibre's ends, times the field. */
    @Test
    void matchesADirectSumOfMembraneCurrents() {
        double[] muap = Rig.muap(
                        9,
                        FAST,
                        "body.conductor=simple",
                        "electrodes.channels=1",
                        "electrodes.derivation=monopolar",
                        "electrodes.diameterMm=0",
                        "electrodes.alongMm=185")
                .values();
        double[] direct = new double[muap.length];
        for (int fibre = 0; fibre < 125; fibre++) {
            double endPlate = 160 + 1.2 * (fibre % 5 - 2);
            double upper = 100 + 2.8 * (fibre / 5 % 5 - 2);
            double lower = 220 + 2.8 * (fibre / 25 - 2);
            for (int i = 0; i < direct.length; i++) {
                direct[i] +=
                        200.0 / 125 * fibrePotentialUv((i - SpikeKernel.LEAD) / RATE_HZ * 1000, endPlate, upper, lower);
            }
        }
        assertThat(Rig.correlation(muap, direct)).isGreaterThan(0.98);
        assertThat(Rig.rms(muap)).isCloseTo(Rig.rms(direct), withinPercentage(6));
    }

    private static double fibrePotentialUv(double timeMs, double endPlate, double upper, double lower) {
        double step = 0.2;
        double sum = 0;
        double axialBefore = 0;
        for (double z = upper; z < lower + step; z += step) {
            double here = 28 * McGillSource.spike(timeMs - Math.abs(z - endPlate) / 4);
            double next = 28 * McGillSource.spike(timeMs - Math.abs(z + step - endPlate) / 4);
            double axial = z + step > lower ? 0 : -1.01 * Math.PI * 625e-12 * (next - here) / step;
            sum += (axialBefore - axial)
                    * 1000
                    / (2 * Math.PI * 0.09 * Math.sqrt(0.4 / 0.09 * 81 + (z - 185) * (z - 185)));
            axialBefore = axial;
        }
        return 1e6 * sum;
    }

    @Test
    void amplitudeAndSpectrumFallWithDepth() {
        List<double[]> muaps = DoubleStream.of(5, 8, 12)
                .mapToObj(depthMm -> Rig.muap(depthMm, FAST).channel(2))
                .toList();
        requireFalling(muaps);
    }

    @Test
    void amplitudeAndSpectrumFallWithFat() {
        requireFalling(IntStream.of(1, 3, 7)
                .mapToObj(fatMm ->
                        Rig.muap(fatMm + 3, FAST, "body.fatMm=" + fatMm).channel(2))
                .toList());
    }

    private static void requireFalling(List<double[]> muaps) {
        for (int i = 1; i < muaps.size(); i++) {
            assertThat(peakToPeak(muaps.get(i))).isLessThan(0.8 * peakToPeak(muaps.get(i - 1)));
            assertThat(medianHz(muaps.get(i))).isLessThan(medianHz(muaps.get(i - 1)));
        }
    }

    @Test
    void theMainWaveTravelsAndTheEndOfFibreWaveDoesNot() {
        Block muap =
                Rig.muap(6, FAST, "electrodes.derivation=monopolar", "electrodes.channels=5", "electrodes.alongMm=185");
        assertThat(peakMs(muap.channel(4), -1) - peakMs(muap.channel(0), -1)).isCloseTo(20 / 4.0, within(0.4));
        for (int channel = 0; channel < 5; channel++) {
            double[] late = muap.channel(channel);
            Arrays.fill(late, 0, (int) (0.0125 * RATE_HZ), 0);
            // The waves reach tendons that lie 60 +- 7 mm away after 15 +- 2 ms.
            assertThat(peakMs(late, 1)).isBetween(13.0, 17.5);
        }
        double[] near = Arrays.copyOfRange(muap.channel(0), (int) (0.013 * RATE_HZ), muap.samples());
        double[] far = Arrays.copyOfRange(muap.channel(3), (int) (0.013 * RATE_HZ), muap.samples());
        assertThat(peakMs(far, 1) - peakMs(near, 1)).isCloseTo(0, within(0.3));
    }

    @Test
    void differentialSignalReversesAcrossTheEndPlate() {
        Block muap = Rig.muap(6, FAST, "electrodes.channels=7", "electrodes.alongMm=160");
        assertThat(Rig.correlation(muap.channel(0), muap.channel(6))).isLessThan(-0.95);
        assertThat(peakToPeak(muap.channel(3))).isLessThan(0.3 * peakToPeak(muap.channel(0)));
    }

    @Test
    void doesNotDependOnTheSampleRate() {
        double[] slow = Rig.muap(6, "amplifier.rateHz=2000").channel(2);
        double[] fast = Rig.muap(6, "amplifier.rateHz=16000").channel(2);
        for (int i = SpikeKernel.LEAD; (i - SpikeKernel.LEAD) * 8 + SpikeKernel.LEAD < fast.length; i++) {
            assertThat(slow[i])
                    .isCloseTo(fast[(i - SpikeKernel.LEAD) * 8 + SpikeKernel.LEAD], within(0.01 * peakToPeak(fast)));
        }
    }

    @Property(tries = 30, seed = "1")
    void mixerEqualsAddingSliceBySlice(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int channels) {
        Draws draws = new Seed(seed).draws();
        Mixer mixer = new Mixer(1000, channels, 4);
        double[] expected = new double[100 * channels];
        for (int firing = 0; firing < 40; firing++) {
            float[][] phases = new float[4][channels * (int) draws.uniform(1, 30)];
            int sample = (int) draws.uniform(1, 50);
            int phase = firing % 4;
            for (int i = 0; i < phases[phase].length; i++) {
                phases[phase][i] = (int) draws.uniform(-100, 100);
                int at = (sample - SpikeKernel.LEAD) * channels + i;
                if (at >= 0) {
                    expected[at] += phases[phase][i];
                }
            }
            mixer.add((sample - phase / 4.0) / 1000, phases, 0);
        }
        Block mixed = Block.zeros(100, channels);
        mixer.take(mixed, 0, 37);
        mixer.take(mixed, 37, 100);
        assertThat(mixed.values()).containsExactly(expected, within(0.0));
    }
}
