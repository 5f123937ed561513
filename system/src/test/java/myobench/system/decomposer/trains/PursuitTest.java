package myobench.system.decomposer.trains;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;
import org.junit.jupiter.api.Test;

class PursuitTest {
    private static final int LENGTH = 60;

    /** The decoy is nine tenths of the sum of the others, so taking the best match first would choose it alone. */
    @Test
    void twoOverlappingPotentialsAreNotTakenForAThirdThatResemblesTheirSum() {
        double[][] narrow = pulse(3);
        double[][] wide = pulse(6);
        Interleaved signal = Interleaved.zeros(1, 1000);
        Firings.at(500.25).place(signal, narrow, 1);
        Firings.at(504).place(signal, wide, 1);
        double[][] decoy = Waves.scaled(signal.cut(500 - LENGTH / 2, LENGTH).rows(), 0.9);
        Mixture mixture = new Mixture(signal, LENGTH);
        for (double[][] template : new double[][][] {decoy, narrow, wide}) {
            mixture.add(Track.of(Train.at(DoubleStream.empty())), Template.steady(Interleaved.of(template)));
        }
        Pursuit.improve(mixture, 4000, false);
        assertThat(mixture.train(0).samples()).isEmpty();
        assertThat(mixture.train(1).samples()).containsExactly(500.25);
        assertThat(mixture.train(2).samples()).containsExactly(504);
    }

    static double[][] pulse(double width) {
        return new double[][] {
            IntStream.range(0, LENGTH)
                    .mapToDouble(i -> (i - LENGTH / 2.0) / width)
                    .map(t -> 50 * t * Math.exp(-t * t / 2))
                    .toArray()
        };
    }
}
