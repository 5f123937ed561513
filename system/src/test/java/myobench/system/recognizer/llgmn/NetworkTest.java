package myobench.system.recognizer.llgmn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Slopes;
import myobench.system.learning.Adam;
import myobench.system.math.Vectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NetworkTest {
    private static Network network(int states, Draws draws) {
        return new Network(3, states, 2, Adam.randomWeights(6 * states * states, 6, 0.4, draws));
    }

    private static List<double[]> sequence(int steps, Draws draws) {
        return Arrays.stream(Adam.randomWeights(steps, 2, 1, draws))
                .map(Network::expand)
                .toList();
    }

    @Property(tries = 40)
    void theGradientAgreesWithDifferences(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int states,
            @ForAll @IntRange(min = 1, max = 6) int steps) {
        Draws draws = new Seed(seed).draws();
        Network network = network(states, draws);
        List<double[]> sequence = sequence(steps, draws);
        double[][] gradient = Adam.zerosLike(network.weights());
        network.addGradient(sequence, 1, gradient);
        Slopes.assertGradient(network.weights(), () -> -Math.log(network.posteriors(sequence)[1]), gradient);
    }

    @Property(tries = 40)
    void theOutputIsThatOfThePrintedEquations(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int steps) {
        Draws draws = new Seed(seed).draws();
        Network network = network(2, draws);
        List<double[]> sequence = sequence(steps, draws);
        double[] fourth = {1, 1, 1, 1, 1, 1};
        for (double[] terms : sequence) {
            double[] inputs = new double[6];
            for (int unit = 0; unit < 24; unit++) {
                int c = unit / 8;
                inputs[2 * c + unit / 2 % 2] +=
                        fourth[2 * c + unit / 4 % 2] * Math.exp(Vectors.dot(network.weights()[unit], terms));
            }
            double sum = Arrays.stream(inputs).sum();
            Arrays.setAll(fourth, i -> inputs[i] / sum);
        }
        assertThat(network.posteriors(sequence))
                .containsExactly(
                        new double[] {fourth[0] + fourth[1], fourth[2] + fourth[3], fourth[4] + fourth[5]},
                        within(1e-12));
    }

    @Example
    void expandsAsEquationTwo() {
        assertThat(Network.expand(new double[] {2, 3})).containsExactly(1, 2, 3, 4, 6, 9);
    }

    @Example
    void thePatternSumsToOneEvenAtRest() {
        Scaling scaling = new Scaling(new double[] {1, 2, 1}, 1e-9, 3, 5);
        assertThat(scaling.pattern(new double[] {4, 3, 9})).containsExactly(new double[] {0.75, 0.25}, within(1e-8));
        assertThat(scaling.pattern(new double[] {1, 2, 1})).containsExactly(0.5, 0.5);
    }

    /** The mean of a rectified sine is 2 / pi of its peak. */
    @Example
    void theEnvelopeIsRightLongBeforeItsFilterHasSettled() {
        double[] sine = new double[500];
        Arrays.setAll(sine, n -> Math.sin(2 * Math.PI * 130 * n / 2000));
        Block frames = new Envelope(new Layout(2000, 1), 1).process(new Block(1, sine));
        assertThat(frames.samples()).isEqualTo(25);
        assertThat(frames.get(24, 0)).isCloseTo(2 / Math.PI, within(0.02));
    }
}
