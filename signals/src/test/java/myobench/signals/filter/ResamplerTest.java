package myobench.signals.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
    @ParameterizedTest
    @CsvSource({"0.125, 0.42, 1", "0.7503, 0.3, 1", "1.001, 0.41, 1", "6, 0.07, 1", "6, 0.1, 0"})
    void aToneIsReadBetweenItsSamplesOrRemovedIfTheNewRateCannotHoldIt(double step, double cycles, double gain) {
        double[] tone = IntStream.range(0, 3000)
                .mapToDouble(i -> Math.sin(2 * Math.PI * cycles * i))
                .toArray();
        double[] expected = IntStream.range(0, 300)
                .mapToDouble(i -> gain * Math.sin(2 * Math.PI * cycles * (200.37 + i * step)))
                .toArray();
        assertThat(new Resampler(step).read(tone, 200.37, step, 300)).containsExactly(expected, within(2e-3));
    }
}
