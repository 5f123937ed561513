package myobench.signals.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Seed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CascadeTest {
    private static final double RATE_HZ = 1000;

    @ParameterizedTest
    @ValueSource(doubles = {10, 50, 100, 250})
    void aSineIsScaledAsButterworthsFormulaSays(double frequencyHz) {
        double ratio = Math.tan(Math.PI * frequencyHz / RATE_HZ) / Math.tan(Math.PI * 100 / RATE_HZ);
        double lowPass = 1 / (1 + Math.pow(ratio, 4));
        assertThat(measuredGain(Biquad.lowPass(RATE_HZ, 100), frequencyHz)).isCloseTo(lowPass, within(1e-9));
        assertThat(measuredGain(Biquad.highPass(RATE_HZ, 100), frequencyHz)).isCloseTo(1 - lowPass, within(1e-9));
        assertThat(Biquad.lowPass(RATE_HZ, 100).powerGain(frequencyHz / RATE_HZ))
                .isCloseTo(lowPass, within(1e-9));
    }

    @Property(tries = 30, seed = "1")
    void blockSizeChangesNothing(@ForAll @IntRange(min = 1, max = 199) int cut) {
        Block signal = new Block(
                2,
                DoubleStream.generate(new Seed(cut).draws()::normal).limit(400).toArray());
        List<Biquad> band = List.of(Biquad.highPass(RATE_HZ, 20), Biquad.lowPass(RATE_HZ, 300));
        Cascade pieces = new Cascade(band, 2);
        Block joined =
                Block.join(2, List.of(pieces.filter(signal.slice(0, cut)), pieces.filter(signal.slice(cut, 200))));
        assertThat(joined.values())
                .containsExactly(new Cascade(band, 2).filter(signal).values());
    }

    private static double measuredGain(Biquad section, double frequencyHz) {
        double[] sine = IntStream.range(0, 2000)
                .mapToDouble(i -> Math.sin(2 * Math.PI * frequencyHz * i / RATE_HZ))
                .toArray();
        new Cascade(List.of(section), 1).filter(new Block(1, sine));
        return 2 * StatUtils.sumSq(sine, 1000, 1000) / 1000;
    }
}
