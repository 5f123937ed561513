package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole path on real people, against results from other programs and the recordings' own labels. */
class RealGesturesTest {
    @Test
    void ldaMatchesLibEmgOnEachPerson() {
        JsonNode result = Invocation.json(
                "evaluate",
                "--recognizer",
                "lda",
                "--data",
                Invocation.realData("gestures/manifest.csv"),
                "--window-ms",
                250,
                "--step-ms",
                50);
        assertThat(result.get("windowAccuracy").asDouble()).isCloseTo(0.848, within(0.01));
        assertThat(result.get("subjects").findValues("windowAccuracy").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {0.913, 0.825, 0.804}, within(0.01));
    }

    @Test
    @Tag("slow")
    void hmmGetsMostTrials() {
        JsonNode result = Invocation.json(
                "evaluate", "--recognizer", "hmm", "--data", Invocation.realData("gestures/manifest.csv"));
        assertThat(result.get("trialAccuracy").asDouble()).isGreaterThanOrEqualTo(0.80);
    }

    @Test
    void ldaSuffersFromATurnedBandAsInLibEmg() {
        JsonNode result =
                Invocation.json("evaluate", "--recognizer", "lda", "--data", Invocation.realData("shift/manifest.csv"));
        assertThat(result.get("windowAccuracy").asDouble()).isCloseTo(0.518, within(0.02));
    }

    @Test
    @Tag("slow")
    void recognizeFindsOnLaterDaysTheGesturesThatEvaluateCounts(@TempDir Path folder) {
        Path manifest = Invocation.realData("continuous/manifest.csv");
        Path model = folder.resolve("day1.json");
        Invocation.json("train", "--recognizer", "hmm", "--data", manifest, "--day", 1, "--out", model);
        Dataset gestures = Manifest.read(manifest)
                .where(row -> !row.day().equals("1") && !row.label().equals("rest"));
        long hits = 0;
        for (var file :
                Dataset.group(gestures.rows(), row -> row.recording().name()).entrySet()) {
            JsonNode commands = Invocation.json(
                            "recognize", "--model", model, file.getKey(), "--rate", 200, "--channels", "1-8")
                    .get("commands");
            hits += file.getValue().stream()
                    .filter(row -> commands.valueStream().anyMatch(command -> isFor(row, command)))
                    .count();
        }
        assertThat(hits).isGreaterThan(gestures.rows().size() * 3L / 4);
        assertThat(Invocation.json(
                                "evaluate",
                                "--recognizer",
                                "hmm",
                                "--data",
                                manifest,
                                "--protocol",
                                "cross-day",
                                "--lead-ms",
                                0)
                        .at("/commands/hits")
                        .asLong())
                .isEqualTo(hits);
    }

    private static boolean isFor(Row gesture, JsonNode command) {
        double aboutS = command.get("aboutS").asDouble();
        return command.get("label").asText().equals(gesture.label())
                && aboutS >= gesture.startS()
                && aboutS <= gesture.endS() + 0.5;
    }
}
