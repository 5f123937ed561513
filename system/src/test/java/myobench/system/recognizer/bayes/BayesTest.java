package myobench.system.recognizer.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Slopes;
import myobench.system.Trial;
import myobench.system.learning.Adam;
import myobench.system.math.Vectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.special.Gamma;

class BayesTest {
    private static Inference inference(int windows, Draws draws) {
        return Inference.from(Arrays.stream(Adam.randomWeights(windows, 4, 1, draws))
                .map(Vectors::softmax)
                .toArray(double[][]::new));
    }

    @Property(tries = 20)
    void conjugateGradientDescendsEquationTen(@ForAll long seed) {
        Draws draws = new Seed(seed).draws();
        Softmax bound =
                new Softmax(Stream.of(1, 5, 9).map(n -> inference(n, draws)).toList(), new int[] {0, 1, 2});
        double[][] eta = Adam.randomWeights(3, 4, 2, draws);
        Slopes.assertGradient(eta, () -> bound.loss(eta), bound.gradient(eta));
        assertThat(bound.loss(bound.improve(eta))).isLessThan(bound.loss(eta));
    }

    @Property(tries = 20)
    void aSweepUpdatesAWindowByEquationSeven(@ForAll long seed) {
        Draws draws = new Seed(seed).draws();
        Inference before = inference(2, draws);
        double[][] logDensities = Adam.randomWeights(2, 4, 1, draws);
        double[][] eta = Adam.randomWeights(3, 4, 2, draws);
        double[] h = new double[4];
        for (double[] label : eta) {
            double[] lifts =
                    Arrays.stream(label).map(each -> Math.exp(each / 2)).toArray();
            Vectors.addScaled(h, Vectors.dot(before.phi()[1], lifts), lifts);
        }
        double[] logs = new double[4];
        Arrays.setAll(
                logs,
                k -> logDensities[0][k]
                        + Gamma.digamma(0.25 + before.phi()[0][k] + before.phi()[1][k])
                        + eta[1][k] / 2
                        - h[k] / Vectors.dot(h, before.phi()[0]));
        assertThat(before.sweep(logDensities, eta, 1).phi()[0]).containsExactly(Vectors.softmax(logs), within(1e-9));
    }

    /** Halfway between two states, only the other windows speak for one, through the digamma of eq. 6's counts. */
    @Example
    void aDoubtfulWindowLeansToTheStateOfItsTrial() {
        List<Gaussian> states = Stream.of(0, 10)
                .map(mean -> new Gaussian(new double[] {mean}, new double[][] {{1}}, 0))
                .toList();
        Inference inference = Inference.of(
                states, Stream.of(0, 0, 0, 10, 5).map(x -> new double[] {x}).toList());
        double share = inference.phi()[4][0];
        assertThat(Math.log(share / (1 - share)))
                .isCloseTo(Gamma.digamma(3.5 + share) - Gamma.digamma(2.5 - share), within(0.01));
    }

    /** With a mean of zero, all that is added to the covariance is 0.02 squared. */
    @Example
    void aStateIsTheWeightedGaussianOfItsWindows() {
        Gaussian state = Gaussian.fit(
                List.of(new double[] {3, 0}, new double[] {-1, 1}, new double[] {-1, -2}), new double[] {3, 6, 3});
        double[][] covariance = {{3.0004, 0}, {0, 1.5004}};
        double[] unit = {1, 2};
        assertThat(Math.exp(state.logDensity(unit)))
                .isCloseTo(new MultivariateNormalDistribution(new double[2], covariance).density(unit), within(1e-12));
    }

    @Example
    void theFilterPassesEmgAndNotchesTheMains() {
        double[] gains = Stream.of(5.0, 50.0, 60.0, 150.0, 450.0)
                .mapToDouble(hz -> BayesRecognizer.filter(1000, null).stream()
                        .mapToDouble(section -> section.powerGain(hz / 1000))
                        .reduce(1, (a, b) -> a * b))
                .toArray();
        assertThat(gains).containsExactly(new double[] {0.5, 0, 0, 1, 0.5}, within(0.01));
    }

    @Example
    void theJaccardDistanceSeesScaleAndPattern() {
        assertThat(Strategies.distance(new double[] {1, 2}, new double[] {1, 2}))
                .isZero();
        assertThat(Strategies.distance(new double[] {1, 0}, new double[] {0, 2}))
                .isOne();
        assertThat(Strategies.distance(new double[] {1, 2}, new double[] {2, 4}))
                .isCloseTo(1.0 / 3, within(1e-12));
        assertThat(Strategies.distance(new double[2], new double[2])).isZero();
    }

    @Example
    void aStrategyShowsTheMuscleAtWork() {
        Strategies strategies = Strategies.of(Arm.SMALL.train("hierarchical-bayes", "", Arm.SMALL.trials(3, 1)))
                .orElseThrow();
        List<Trial> test = Arm.SMALL.trials(1, 2);
        Strategies.Strategy right =
                strategies.explain(List.of(test.get(2).samples())).orElseThrow();
        assertThat(right.label()).isEqualTo("right");
        assertThat(Vectors.highest(right.mean())).isOne();
        assertThat(strategies.follow(Arm.joined(test)))
                .extracting(Strategies.Strategy::label)
                .containsSubsequence(Arm.LABELS);
    }
}
