package myobench.system.recognizer.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.system.Arm;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class CovarianceTest {
    @Test
    void takesTheSignalAndItsTwoDifferences() {
        Block window = new Block(2, new double[] {1, 0, 2, 1, 0, 1});
        assertThat(Arrays.stream(Covariances.of(window)).map(value -> 3 * value).toArray())
                .containsExactly(new double[] {5, 2, 2, 5, 1, 1, 9, 3, 1}, within(1e-12));
    }

    @Test
    void groupsManyChannelsWithoutLosingAny() {
        assertThat(Covariances.sizes(16)).containsExactly(16, 16, 16);
        assertThat(Arrays.stream(Covariances.sizes(65)).sum()).isEqualTo(3 * 65);
    }

    /** The matrix with 2 on its diagonal and 1 beside it has the eigenvalues 3 and 1. */
    @Test
    void flattensByTheMatrixLogarithm() {
        Tangent tangent = Tangent.around(List.of(new double[][] {{2, 0}, {0, 2}}, new double[][] {{8, 0}, {0, 8}}));
        double half = Math.log(3) / 2;
        assertThat(Tangent.vector(List.of(tangent), new double[] {8, 4, 8}))
                .containsExactly(new double[] {half, Math.sqrt(2) * half, half}, within(1e-3));
    }

    @Test
    void anIndicatorIsLinearInTheVectorAndInItsNearnessToEachLandmark() {
        KernelRidge model =
                new KernelRidge(new double[][] {{1, 1}}, new double[][] {{1}}, new double[][] {{1, 2, 3, 4}});
        assertThat(model.indicators(new double[] {1, 2})[0]).isCloseTo(1 + 2 + 6 + 4 * Math.exp(-4), within(1e-12));
    }

    /** No straight line parts opposite corners of a square. A mean squared distance of 2 makes its diagonal 2. */
    @Test
    void theKernelLearnsAnExclusiveOr() {
        List<Examples.Row> rows = IntStream.range(0, 4)
                .mapToObj(i -> new Examples.Row(
                        Integer.bitCount(i) % 2, i, new double[] {i % 2 == 0 ? 0 : 10, i < 2 ? 0 : 10}))
                .toList();
        KernelRidge model = KernelRidge.fit(rows, 2, new Seed(1));
        for (Examples.Row row : rows) {
            assertThat(model.indicators(Examples.vectors(List.of(row)).get(0)))
                    .containsExactly(new double[] {1 - row.label(), row.label()}, within(0.01));
        }
        assertThat(Stream.of(model.landmarks())
                        .mapToDouble(each -> MathArrays.distance(each, model.landmarks()[0]))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0, Math.sqrt(2), Math.sqrt(2), 2}, within(1e-9));
    }

    @Test
    void seesWhatAmplitudesCannot() {
        List<Trial> trials = Arm.SMALL.trials(12, 1).stream()
                .filter(trial -> trial.label().equals("left"))
                .toList();
        List<Trial> training = twoSigns(trials.subList(0, 6));
        List<Trial> test = twoSigns(trials.subList(6, 12));
        assertThat(Arm.accuracy(Arm.SMALL.train("covariance", "", training), test))
                .isOne();
        assertThat(Arm.accuracy(Arm.SMALL.train("lda", "", training), test)).isEqualTo(0.5);
    }

    /** Each trial twice, with its second channel following the first or opposing it. */
    private static List<Trial> twoSigns(List<Trial> trials) {
        return Stream.of(1, -1)
                .flatMap(sign ->
                        Arm.changed(trials, s -> new double[] {s[0], sign * (s[0] + s[1]), s[2], s[3]}).stream()
                                .map(trial -> new Trial(String.valueOf(sign), trial.samples())))
                .toList();
    }
}
