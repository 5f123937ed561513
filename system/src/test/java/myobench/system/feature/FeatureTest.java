package myobench.system.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.learning.MutualInformation;
import myobench.system.learning.Scatter;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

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
        Scatter scatter = new Scatter(2);
        Stream.of(new double[] {0, 0}, new double[] {1, 2}, new double[] {2, 4}).forEach(x -> scatter.add("a", x));
        Stream.of(new double[] {10, 5}, new double[] {12, 7}).forEach(x -> scatter.add("b", x));
        assertThat(scatter.mean("b")).containsExactly(11, 6);
        assertThat(scatter.share("b")).isEqualTo(0.4);
        SimpleMatrix whitening = new SimpleMatrix(scatter.whitening(0));
        SimpleMatrix pooled = new SimpleMatrix(new double[][] {{4, 6}, {6, 10}}).divide(3);
        assertThat(whitening.mult(pooled).mult(whitening.transpose()).getDDRM().data)
                .containsExactly(new double[] {1, 0, 0, 1}, within(1e-9));
        scatter.keepOnly(List.of(0));
        assertThat(scatter.whitening(1)[0])
                .containsExactly(new double[] {Math.pow(8.0 / 3 + 100, -0.5), 0}, within(1e-9));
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
