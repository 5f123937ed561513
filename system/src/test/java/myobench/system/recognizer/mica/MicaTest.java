package myobench.system.recognizer.mica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.Slopes;
import myobench.system.learning.Adam;
import myobench.system.math.Manova;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class MicaTest {
    private final Draws draws = new Seed(1).draws();

    /** Eq. 3 and 4, as a mean over the sources. */
    private static double sirDb(double[][] unmixing, double[][] mixing) {
        return Arrays.stream(new SimpleMatrix(unmixing)
                        .mult(new SimpleMatrix(mixing))
                        .toArray2())
                .mapToDouble(g -> Arrays.stream(g).map(Math::abs).max().orElseThrow() / Math.sqrt(Vectors.dot(g, g)))
                .map(cosine -> -10 * Math.log10(2 - 2 * cosine))
                .average()
                .orElseThrow();
    }

    @Test
    void theChosenRunSeparatesBetterThanTheMedianRun() {
        int better = 0;
        double gainDb = 0;
        for (int mixture = 0; mixture < 40; mixture++) {
            double[][] mixing = Adam.randomWeights(4, 4, 1, draws);
            List<double[]> samples = new ArrayList<>();
            for (int contraction = 0; contraction < 12; contraction++) {
                double[] efforts =
                        DoubleStream.generate(() -> draws.factor(0.6)).limit(4).toArray();
                for (double[] noise : Adam.randomWeights(330, 4, 1, draws)) {
                    samples.add(Vectors.times(mixing, MathArrays.ebeMultiply(efforts, noise)));
                }
            }
            double[] sirs = Runs.ranked(samples, 10, new Seed(mixture)).stream()
                    .mapToDouble(run -> sirDb(run, mixing))
                    .toArray();
            assertThat(sirs[0]).isGreaterThan(15);
            better += sirs[0] > StatUtils.percentile(sirs, 50) ? 1 : 0;
            gainDb += (sirs[0] - StatUtils.percentile(sirs, 50)) / 40;
        }
        assertThat(better).isGreaterThanOrEqualTo(30);
        assertThat(gainDb).isGreaterThan(1);
    }

    @Test
    void backPropagationAgreesWithDifferences() {
        Perceptron network = Perceptron.random(3, 4, draws);
        double[] input = {0.3, -1, 2};
        double[][] gradient = Adam.zerosLike(network.nodes());
        network.addGradient(input, 2, gradient);
        Slopes.assertGradient(network.nodes(), () -> -Math.log(Vectors.softmax(network.scores(input))[2]), gradient);
    }

    @Test
    void manovaOfOneVariableIsAnova() {
        List<double[]> groups = List.of(new double[] {1, 2, 4}, new double[] {3, 5, 6, 4}, new double[] {2, 8, 7});
        Manova manova = Manova.of(groups.stream()
                        .map(group -> Arrays.stream(group)
                                .mapToObj(value -> new double[] {value})
                                .toList())
                        .toList())
                .orElseThrow();
        for (Manova.Statistic each : List.of(manova.wilks(), manova.pillai())) {
            assertThat(each.f()).isCloseTo(new OneWayAnova().anovaFValue(groups), within(1e-9));
            assertThat(each.p()).isCloseTo(new OneWayAnova().anovaPValue(groups), within(1e-9));
        }
    }

    /** Each group is a cross of arm 1 around its mean, so E = 8 I; the means make H = diag(32, 8), with roots 4 and 1. */
    @Test
    void manovaOfKnownRoots() {
        List<List<double[]>> groups = Stream.of(new double[][] {{2, 0}, {-2, 0}, {0, 1}, {0, -1}})
                .map(m -> List.of(
                        new double[] {m[0] + 1, m[1]},
                        new double[] {m[0] - 1, m[1]},
                        new double[] {m[0], m[1] + 1},
                        new double[] {m[0], m[1] - 1}))
                .toList();
        Manova manova = Manova.of(groups).orElseThrow();
        assertThat(manova.wilks().value()).isCloseTo(0.1, within(1e-12));
        assertThat(manova.wilks().f()).isCloseTo((Math.sqrt(10) - 1) * 11 / 3, within(1e-9));
        assertThat(manova.lawleyHotelling().value()).isCloseTo(5, within(1e-12));
        assertThat(manova.pillai().value()).isCloseTo(1.3, within(1e-12));
        assertThat(Manova.of(groups.subList(0, 1))).isEmpty();
    }
}
