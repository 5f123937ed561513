package myobench.system.recognizer.eeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class EntropiesTest {
    private static final Band WHOLE = new Band(1e-9, 0.5);

    private static double[] white(int samples, long seed) {
        return DoubleStream.generate(new Seed(seed).draws()::normal)
                .limit(samples)
                .toArray();
    }

    /** At unit variance, the innovations of x[n] = a x[n-1] + e[n] have the variance 1 - a^2. */
    @Property(tries = 30)
    void theGaussianRateOfAnAutoregressionIsThatOfItsInnovations(@ForAll @DoubleRange(min = -0.9, max = 0.9) double a) {
        double[] spectrum = IntStream.range(0, 2000)
                .mapToDouble(k -> 7 / (1 + a * a - 2 * a * Math.cos(Math.PI * (k + 0.5) / 2000)))
                .toArray();
        assertThat(Entropies.gaussianRate(spectrum))
                .isCloseTo(0.5 * Math.log(2 * Math.PI * Math.E * (1 - a * a)), within(1e-9));
    }

    /** Its periodogram's bins are exponential, which takes 1 - gamma from the entropy of a flat spectrum. */
    @Example
    void theSpectralEntropyOfWhiteNoise() {
        double[] powers = Entropies.periodogram(white(1 << 15, 1), 1, WHOLE);
        assertThat(Entropies.shannon(powers)).isCloseTo(Math.log(1 << 14) - (1 - 0.5772157), within(0.02));
    }

    @Example
    void aSecondToneAddsOneBitOfSpectralEntropy() {
        double[] one = IntStream.range(0, 1024)
                .mapToDouble(n -> Math.sin(Math.PI * n / 4))
                .toArray();
        double[] two = IntStream.range(0, 1024)
                .mapToDouble(n -> one[n] + Math.sin(5 * Math.PI * n / 8))
                .toArray();
        assertThat(Entropies.shannon(Entropies.periodogram(two, 1, WHOLE))
                        - Entropies.shannon(Entropies.periodogram(one, 1, WHOLE)))
                .isCloseTo(Math.log(2), within(1e-3));
    }

    /** An orthogonal transform leaves white noise with 1/2, 1/4, 1/8, 1/16 and 1/16 in its levels: 1.875 bits. */
    @Example
    void theWaveletEntropyOfWhiteNoiseAndOfTheFinestTone() {
        assertThat(Entropies.wavelet(white(1 << 16, 2))).isCloseTo(1.875 * Math.log(2), within(0.01));
        assertThat(Entropies.wavelet(
                        IntStream.range(0, 128).mapToDouble(n -> n % 2).toArray()))
                .isCloseTo(0, within(1e-9));
    }

    /** White noise has information at lag 0 alone, and a cycle through the four levels has the same at every lag. */
    @Property(tries = 10)
    void theCoarseGrainedRateOfNoiseAndOfACycle(@ForAll @IntRange(min = 1, max = 20) int lags) {
        assertThat(Entropies.coarseGrainedRate(white(40_000, lags), lags)).isCloseTo(lags, within(0.005 * lags));
        double[] cycle = IntStream.range(0, 4000).mapToDouble(n -> n % 4).toArray();
        assertThat(Entropies.coarseGrainedRate(cycle, lags)).isCloseTo(0, within(1e-5));
    }

    /** A level that is drawn anew half of the time is the same after one step with 5/8, and each other with 1/8. */
    @Example
    void theCoarseGrainedRateOfAMarkovChain() {
        Draws draws = new Seed(3).draws();
        double[] chain = DoubleStream.iterate(0, last -> draws.normal() > 0 ? last : draws.normal())
                .limit(200_000)
                .toArray();
        double atOne = Math.log(4) + 5 / 8.0 * Math.log(5 / 8.0) + 3 / 8.0 * Math.log(1 / 8.0);
        assertThat(Entropies.coarseGrainedRate(chain, 1))
                .isCloseTo((Math.log(4) - atOne) / (Math.log(4) + atOne), within(0.005));
    }

    @Property(tries = 30)
    void noMeasureSeesTheGain(@ForAll long seed, @ForAll @IntRange(min = -20, max = 20) int octaves) {
        double[] signal = white(100, seed);
        double[] scaled = Arrays.stream(signal).map(x -> Math.scalb(x, octaves)).toArray();
        assertThat(measures(scaled)).containsExactly(measures(signal), within(1e-9));
    }

    private static double[] measures(double[] signal) {
        double[] powers = Entropies.periodogram(signal, 100, Band.MOTOR);
        return new double[] {
            Entropies.coarseGrainedRate(signal, 20),
            Entropies.gaussianRate(powers),
            Entropies.shannon(powers),
            Entropies.wavelet(signal)
        };
    }
}
