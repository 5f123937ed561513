package myobench.system.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.system.Arm;
import myobench.system.Trial;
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
