package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void gaussianBurstsHaveTheirKnownStatisticsAndAScenarioMayStandBesideThem() throws IOException {
        Path out = folder.resolve("out");
        JsonNode sets = Invocation.json(
                        "compare",
                        Bursts.write(folder),
                        "armband",
                        "--set",
                        "subjects=1",
                        "--set",
                        "task.repetitions=1",
                        "--out",
                        out)
                .get("sets");
        assertThat(sets.at("/0/statistics/kurtosis/median").asDouble()).isCloseTo(3, within(0.3));
        assertThat(sets.at("/0/statistics/medianFrequencyHz/median").asDouble())
                .isCloseTo(Bursts.RATE_HZ / 4.0, within(5.0));
        assertThat(sets.at("/0/statistics/activeOverRest/median").asDouble()).isCloseTo(8, within(0.4));
        assertThat(sets.at("/1/statistics/strongestOverWeakest/count").asInt()).isEqualTo(16);
        assertThat(out.resolve("index.html")).content().contains("Spectrum of gestures", "data:image/png");
    }

    @Test
    void theDesignQuestionsAreOnTheConsoleInTheJsonAndOnThePage() throws IOException {
        Path manifest = Bursts.write(folder);
        Path out = folder.resolve("out");
        assertThat(Invocation.of("compare", manifest, manifest, "--out", out).out())
                .containsPattern("MAV alone +1.000 +1.000 +0.0")
                .containsPattern("200 Hz +left out +left out")
                .contains(
                        "Points apart: 0.0 on average, 0.0 at worst",
                        "over 9 of 11 questions",
                        "B  Left out, as there is only one person: other people's model.");
        JsonNode json = Invocation.json("compare", manifest, manifest);
        JsonNode questions = json.at("/sets/1/questions");
        assertThat(questions.at("/accuracies/mavAlone/mean").asDouble()).isEqualTo(1);
        assertThat(questions.at("/accuracies/rate200Hz/mean").isNull()).isTrue();
        assertThat(questions.at("/people/0/mavAlone").asDouble()).isEqualTo(1);
        assertThat(questions.at("/levels/restWhiteness").asDouble()).isCloseTo(1, within(0.15));
        assertThat(questions.get("notes").toString()).contains("the rate is not above 200 Hz");
        assertThat(json.at("/pointsApart/questions").asInt()).isEqualTo(9);
        assertThat(out.resolve("index.html"))
                .content()
                .contains(
                        "alt=\"Answers to the design questions\"",
                        "alt=\"Trials side by side\"",
                        "the rate is not above 200 Hz");
    }

    @Test
    void aSettingWithNoScenarioToChangeIsRefused() throws IOException {
        Path manifest = Bursts.write(folder);
        Invocation.of("compare", manifest, manifest, "--set", "noise.snrDb=3")
                .assertRefused("both data sets are manifests");
    }

    @Test
    @Tag("slow")
    void realForearmsGiveWhatSciPyGives() throws IOException {
        JsonNode real = Invocation.json("compare", Invocation.realData("gestures/manifest.csv"), Bursts.write(folder))
                .at("/sets/0");
        // From scipy.signal.welch, scipy.stats.kurtosis and numpy.corrcoef on the same stretches.
        Map<String, double[]> expected = Map.of(
                "medianFrequencyHz", new double[] {64.86, 89.36, 128.32},
                "kurtosis", new double[] {3.4775, 4.5207, 9.4817},
                "activeOverRest", new double[] {2.2483, 4.5192, 13.5748},
                "neighbourCorrelation", new double[] {-0.0036, 0.5795, 0.912},
                "repetitionCv", new double[] {0.1124, 0.2067, 0.422},
                "strongestOverWeakest", new double[] {2.4013, 4.5923, 28.9914},
                "mainsShare", new double[] {0.0137, 0.0313, 0.2818});
        expected.forEach((name, percentiles) -> assertThat(Stream.of("p5", "median", "p95")
                        .mapToDouble(key ->
                                real.at("/statistics/" + name + "/" + key).asDouble())
                        .toArray())
                .as(name)
                .containsExactly(percentiles, within(percentiles[1] / 200)));
        assertThat(real.get("mainsHz").asInt()).isEqualTo(60);
    }
}
