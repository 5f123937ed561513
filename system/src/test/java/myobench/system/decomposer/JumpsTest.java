package myobench.system.decomposer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.system.math.Vectors;
import myobench.system.math.Waves;
import org.junit.jupiter.api.Test;

class JumpsTest {
    private static final double RATE_HZ = 2000;

    private final Random random = new Random(1);
    private final double[] noise =
            DoubleStream.generate(random::nextGaussian).limit(40_000).toArray();

    /** They are too many to be rare, and have 375 times the energy of the noise. */
    @Test
    void everyPopIsBlankedAndItsDecayIsSubtracted() {
        double[] channel = noise.clone();
        for (int at = 500; at < 39_000; at += 1000) {
            for (int t = at; t < channel.length; t++) {
                channel[t] += 80 * Math.exp((at - t) / 120.0);
            }
        }
        List<Jumps.Blank> blanks = Jumps.find(channel, RATE_HZ);
        Stretch stretch =
                new Stretch(new double[][] {channel}, RATE_HZ, Electrodes.line(1, null), Derivation.NONE, 0, List.of());

        assertThat(blanks).hasSize(39).allMatch(blank -> blank.from() % 1000 <= 500 && blank.to() % 1000 < 520);
        assertThat(Waves.energy(Vectors.minus(stretch.cleaned().channels()[0], noise)))
                .isLessThan(Waves.energy(noise));
    }

    @Test
    void aGlitchIsBlankedButTheSameShapeIsKeptIfItRecursAsAUnitDoes() {
        assertThat(Jumps.find(withSpikes(2), RATE_HZ)).hasSize(2);
        assertThat(Jumps.find(withSpikes(20), RATE_HZ)).isEmpty();
    }

    @Test
    void aBriefStrongContractionIsNoArtefact() {
        IntStream.range(10_000, 13_000).forEach(t -> noise[t] *= 100);

        assertThat(Jumps.find(noise, RATE_HZ)).isEmpty();
    }

    private double[] withSpikes(int count) {
        double[] channel = noise.clone();
        for (int i = 0; i < count; i++) {
            channel[5050 + 200 * i] += 100;
            channel[5052 + 200 * i] -= 100;
        }
        return channel;
    }
}
