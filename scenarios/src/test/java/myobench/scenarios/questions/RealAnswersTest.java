package myobench.scenarios.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The expected figures come from an independent program in NumPy and SciPy, in the order of {@link Question} and
 * {@link Level}. The ring is the 3DC set (Côté-Allard et al. 2019), and the cuff that of Scheme and Englehart (2013).
 */
class RealAnswersTest {
    private static DesignAnswers ask(String folder) {
        Path manifest = Path.of(System.getenv().getOrDefault("MYOBENCH_DATA", ""), folder, "manifest.csv");
        assumeTrue(Files.exists(manifest), "MYOBENCH_DATA does not name the folder of real recordings");
        return DesignAnswers.of(Manifest.read(manifest), new Workers(2, Progress.NONE));
    }

    private static void assertAnswers(DesignAnswers answers, double[] means, double[] sds, double[] levels) {
        var accuracies = Stream.of(Question.values())
                .map(question -> answers.accuracy(question).orElseThrow())
                .toList();
        assertThat(accuracies.stream().mapToDouble(DesignAnswers.Accuracy::mean).toArray())
                .containsExactly(means, within(0.003));
        assertThat(accuracies.stream().mapToDouble(DesignAnswers.Accuracy::sd).toArray())
                .containsExactly(sds, within(0.003));
        assertThat(Stream.of(Level.values())
                        .mapToDouble(level -> answers.level(level).orElseThrow())
                        .toArray())
                .containsExactly(levels, within(0.001));
    }

    @Test
    void theCuffGivesWhatNumPyGives() {
        DesignAnswers cuff = ask("cuff");
        assertAnswers(
                cuff,
                new double[] {0.901, 0.876, 0.856, 0.730, 0.865, 0.840, 0.909, 0.685, 0.920, 0.408, 0.385},
                new double[] {0.133, 0.129, 0.092, 0.189, 0.107, 0.113, 0.103, 0.110, 0.092, 0.144, 0.056},
                new double[] {2.320, 0.106, 0.334});
        assertThat(cuff.people().stream()
                        .mapToDouble(
                                person -> person.accuracy(Question.OTHER_PEOPLE).value())
                        .toArray())
                .containsExactly(new double[] {0.4176, 0.4033, 0.2896, 0.4309}, within(0.003));
    }

    @Test
    @Tag("slow")
    void theRingAndItsDistanceToTheCuffAreWhatNumPyGives() {
        DesignAnswers ring = ask("ring");
        assertAnswers(
                ring,
                new double[] {0.929, 0.853, 0.787, 0.803, 0.815, 0.781, 0.814, 0.755, 0.961, 0.271, 0.387},
                new double[] {0.024, 0.049, 0.070, 0.066, 0.046, 0.060, 0.064, 0.072, 0.026, 0.090, 0.143},
                new double[] {2.589, 0.131, 0.209});
        DesignAnswers.Distance distance = ring.distanceTo(ask("cuff")).orElseThrow();
        assertThat(distance.meanPoints()).isCloseTo(5.9, within(0.1));
        assertThat(distance.worstPoints()).isCloseTo(13.7, within(0.1));
    }
}
