package myobench.system.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.learning.Discriminant;
import myobench.system.learning.MutualInformation;
import myobench.system.learning.Scatter;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureTest {
    private final Draws draws = new Seed(1).draws();

    @Test
    void hudginsFeaturesOfAShortSignal() {
        Block window = new Block(2, new double[] {1, 2, -2, 2, 0, 2, 3, 2, -4, 2});
        assertThat(TimeDomain.hudgins(window)).containsExactly(2, 2, 2, 0, 2, 3, 15, 0);
        assertThat(TimeDomain.mav(window)).containsExactly(2, 2);
    }

    /** The classes' squares and products about their means add up to 4, 6 and 10, over 5 - 2 degrees of freedom. */
    @Test
    void whiteningTurnsThePooledCovarianceIntoTheIdentity() {
        Scatter scatter = twoClasses();
        assertThat(scatter.mean("b")).containsExactly(11, 6);
        assertThat(scatter.share("b")).isEqualTo(0.4);
        SimpleMatrix whitening = new SimpleMatrix(scatter.whitening(0));
        SimpleMatrix pooled = new SimpleMatrix(new double[][] {{4, 6}, {6, 10}}).divide(3);
        assertThat(whitening.mult(pooled).mult(whitening.transpose()).getDDRM().data)
                .containsExactly(new double[] {1, 0, 0, 1}, within(1e-9));
        Scatter narrowed = twoClasses();
        narrowed.keepOnly(List.of(0));
        assertThat(narrowed.whitening(1)[0])
                .containsExactly(new double[] {Math.pow(8.0 / 3 + 100, -0.5), 0}, within(1e-9));
    }

    private static Scatter twoClasses() {
        Scatter scatter = new Scatter(2);
        Stream.of(new double[] {0, 0}, new double[] {1, 2}, new double[] {2, 4}).forEach(x -> scatter.add("a", x));
        Stream.of(new double[] {10, 5}, new double[] {12, 7}).forEach(x -> scatter.add("b", x));
        return scatter;
    }

    /** Against EJML, at sizes on both sides of the batches of 16 in which the covariance is summed and factorised. */
    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 17, 32, 37})
    void aDiscriminantSolvesTheCovarianceForTheMean(int size) {
        Random random = new Random(size);
        SimpleMatrix vectors = SimpleMatrix.random_DDRM(5 * size + 1, size, 0, 3, random);
        Scatter scatter = new Scatter(size);
        Stream.of(vectors.toArray2()).forEach(vector -> scatter.add("a", vector));
        SimpleMatrix ones = SimpleMatrix.ones(vectors.getNumRows(), 1);
        SimpleMatrix mean = vectors.transpose().mult(ones).divide(vectors.getNumRows());
        SimpleMatrix centred = vectors.minus(ones.mult(mean.transpose()));
        SimpleMatrix weights =
                centred.transpose().mult(centred).divide(5.0 * size).solve(mean);
        Discriminant fitted = scatter.discriminant(List.of("a"), 0);
        assertThat(fitted.weights()[0]).containsExactly(weights.getDDRM().data, within(1e-9));
        assertThat(fitted.biases()[0]).isCloseTo(-weights.dot(mean) / 2, within(1e-9));
    }

    @Test
    void vectorsAreSummarisedByComponent() {
        List<double[]> vectors = List.of(new double[] {1, 8}, new double[] {2, 0}, new double[] {6, 1});
        assertThat(Vectors.mean(vectors)).containsExactly(new double[] {3, 3}, within(1e-12));
        assertThat(Vectors.percentiles(vectors, 50)).containsExactly(2, 1);
    }

    @Test
    void theStftPutsASineInItsOctave() {
        double[] sine = new double[256];
        Arrays.setAll(sine, n -> 5 + 3 * Math.sin(2 * Math.PI * 12 * n / 64));
        assertThat(Spectral.stft(sine)).containsExactly(new double[] {0, 3 / Math.sqrt(2), 0, 0, 0}, within(1e-9));
    }

    @Test
    void theWaveletTransformKeepsEnergyAndFindsTheFinestScale() {
        double[] noise = new double[256];
        Arrays.setAll(noise, n -> draws.normal());
        assertThat(StatUtils.sumSq(Spectral.wavelet(noise)))
                .isCloseTo(StatUtils.populationVariance(noise), within(1e-9));
        Arrays.setAll(noise, n -> n % 2 == 0 ? 2 : -2);
        assertThat(Spectral.wavelet(noise)).containsExactly(new double[] {2, 0, 0, 0, 0}, within(1e-9));
    }

    @Test
    void autoregressionRecoversAKnownProcess() {
        double[] signal = new double[50_000];
        for (int n = 3; n < signal.length; n++) {
            signal[n] = 0.9 * signal[n - 1] - 0.5 * signal[n - 2] + 0.2 * signal[n - 3] + draws.normal();
        }
        assertThat(Spectral.autoregression(signal)).containsExactly(new double[] {0.9, -0.5, 0.2, 0}, within(0.02));
        assertThat(Spectral.autoregression(new double[3])).containsOnly(0);
    }

    @Test
    void mutualInformationIsInBits() {
        int[] labels = {0, 1, 2, 3, 0, 1, 2, 3};
        assertThat(MutualInformation.bits(labels, labels)).isCloseTo(2, within(1e-12));
        assertThat(MutualInformation.bits(new int[] {0, 0, 1, 1, 0, 0, 1, 1}, labels))
                .isCloseTo(1, within(1e-12));
        assertThat(MutualInformation.bits(new int[] {0, 0, 0, 0, 1, 1, 1, 1}, labels))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void selectionPassesOverNoiseAndCopies() {
        List<Examples.Row> rows = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            double strong = 10 * (i % 2) + draws.normal();
            double weak = (i % 4 < 2 ? 2 : 0) + draws.normal();
            rows.add(new Examples.Row(i % 4, i, new double[] {draws.normal(), strong, strong, weak}));
        }
        assertThat(MutualInformation.select(rows, 2)).containsExactly(1, 3);
    }

    @Test
    void ldaLearnsFromSpectralFeaturesAndFromAChosenFew() {
        for (String keys : List.of("features: [stft]", "features: [wavelet, ar]", "keepFeatures: 3")) {
            var model = Arm.SMALL.train("lda", "lda: {" + keys + "}", Arm.SMALL.trials(4, 1));
            assertThat(Arm.accuracy(model, Arm.SMALL.trials(2, 2))).as(keys).isEqualTo(1);
            if (keys.startsWith("keep")) {
                assertThat(model.toJson().at("/parameters/weights/1"))
                        .filteredOn(weight -> weight.asDouble() != 0)
                        .hasSize(3);
            }
        }
    }

    @Test
    void examplesThinOutEvenly() {
        Examples examples = new Examples(10);
        for (int trial = 0; trial < 10; trial++) {
            examples.add("a", Collections.nCopies(8, new double[1]));
        }
        assertThat(examples.rows()).extracting(Examples.Row::trial).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    }
}
