package myobench.system.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
    @Property(tries = 40, seed = "1")
    void itIsThePlainSumAtAnySize(
            @ForAll @IntRange(min = 1, max = 20) int channels,
            @ForAll @IntRange(min = 1, max = 3000) int samples,
            @ForAll @IntRange(min = 1, max = 400) int length) {
        Draws draws = new Seed(samples).draws();
        double[][] signal = noise(draws, channels, samples);
        double[][] taps = noise(draws, channels, length);
        Arrays.fill(taps[0], 0, length / 2, 0);
        int lead = length / 3;
        double[] plain = IntStream.range(0, samples)
                .mapToDouble(t -> Waves.dot(taps, signal, t - lead))
                .toArray();
        assertThat(new Convolution(Interleaved.of(signal), length, lead).with(Interleaved.of(taps)))
                .containsExactly(plain, within(1e-3));
    }

    @Test
    void aWhitenerUndoesMixingInSpaceAndTime() {
        double[][] signal = noise(new Seed(2).draws(), 2, 20_000);
        for (int t = 1; t < 20_000; t++) {
            signal[0][t] += 0.9 * signal[0][t - 1];
            signal[1][t] = 3 * signal[1][t] + 2 * signal[0][t] - signal[0][t - 1];
        }
        Interleaved mixed = Interleaved.of(signal);
        double[][] white = new Whitener(mixed, mixed).apply(mixed).rows();
        for (int lag = 0; lag < 3; lag++) {
            assertThat(Waves.dot(white[0], white[1], lag) / 20_000).isCloseTo(0, within(0.02));
            assertThat(Waves.dot(white, white, lag) / 40_000).isCloseTo(lag == 0 ? 1 : 0, within(0.02));
        }
    }

    private static double[][] noise(Draws draws, int channels, int samples) {
        double[][] noise = new double[channels][samples];
        Arrays.stream(noise).forEach(row -> Arrays.setAll(row, t -> draws.normal()));
        return noise;
    }
}
