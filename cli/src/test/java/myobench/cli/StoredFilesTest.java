package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.hardware.bench.Bench;
import myobench.system.Recognizer;
import myobench.system.Recognizers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What users stored in format 1 still opens. The samples are never edited or made anew: if a change breaks one, it needs
 * a migration. In hands.edf, rest, left and right take turns four times, for 3 s each.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/format1");
    private static final Path HANDS = STORED.resolve("hands.edf");
    private static final List<String> TURNS = List.of("rest", "left", "right");

    @TempDir
    Path folder;

    static Stream<String> models() {
        return Stream.concat(Recognizers.BUILT_IN.all().stream().map(Recognizer::name), Stream.of("calibrated"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelKnowsItsGestures(String name) {
        Path model = STORED.resolve("models/" + name + ".json");
        JsonNode commands = Invocation.json(
                        "recognize", "--model", model, HANDS, "--channels", name.startsWith("eeg") ? "1-5" : "4-5")
                .get("commands");
        long right = IntStream.range(0, 12)
                .filter(turn -> heldAt(commands, 3 * turn + 2.5).equals(TURNS.get(turn % 3)))
                .count();
        assertThat(right).as(commands.toString()).isGreaterThanOrEqualTo(10);
    }

    @Test
    void aManifestKeepsItsRoles() {
        JsonNode result = Invocation.json("evaluate", "--data", STORED.resolve("manifest.csv"), "--channels", "4-5");

        assertThat(result.findValue("confusion").toString()).isEqualTo("[[1,0,0],[0,1,0],[0,0,1]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scenario.yaml", "stored.feature", "run.json"})
    void itRunsAndPasses(String name) {
        assertThat(Invocation.json("run", STORED.resolve(name), "--out", folder).findValue("windowAccuracy"))
                .isNotNull();
    }

    @Test
    void aResultServesAsABaseline() {
        Invocation run = Invocation.of(
                "run",
                STORED.resolve("scenario.yaml"),
                "--set",
                "test.noise.snrDb=-40",
                "--baseline",
                STORED.resolve("run.json"),
                "--out",
                folder);
        assertThat(run.out()).containsPattern("windowAccuracyVsBaseline .*FAILED");
    }

    @Test
    void aDecompositionIsScoredAgainstItsTruth() {
        JsonNode score = Invocation.json(
                "score",
                "--truth",
                STORED.resolve("units.truth.json"),
                "--found",
                STORED.resolve("decomposition.json"));
        assertThat(score.at("/measurements/accurateUnits/value").asInt()).isEqualTo(2);
    }

    @Test
    void aCaptureKeepsItsSecond() {
        assertThat(Invocation.json("inspect", STORED.resolve("capture.bdf")).get("channels"))
                .hasSize(8)
                .allSatisfy(
                        channel -> assertThat(channel.get("samples").asInt()).isEqualTo(250));
    }

    @Test
    void aBenchKeepsItsWiring() {
        Bench bench = Bench.load(STORED.resolve("bench.yaml").toString());
        assertThat(bench.inputs()).containsExactly(1, 2, 3);
        assertThat(bench.outputs()).containsExactly(1, 2);
    }

    @Test
    void aPlugInKeepsItsName() {
        assertThat(Invocation.of("list", "recognizers", "--plugin", STORED.resolve("stored.plugin.yaml"))
                        .out())
                .contains("stored");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scenario.yaml run",
                "run.json run",
                "models/lda.json recognize src/test/resources/format1/hands.edf --model",
                "units.truth.json score --found src/test/resources/format1/decomposition.json --truth",
                "bench.yaml hil validate --bench",
                "stored.plugin.yaml list recognizers --plugin"
            })
    void aNewerFormatIsRefusedByName(String sampleAndCommand) throws IOException {
        List<String> words = List.of(sampleAndCommand.split(" ", -1));
        Path sample = STORED.resolve(words.get(0));
        Path newer = Files.writeString(
                folder.resolve(sample.getFileName()), Files.readString(sample).replaceFirst("(format\"?: ?)1", "$199"));
        Invocation.of(Stream.concat(words.stream().skip(1), Stream.of(newer)).toArray())
                .assertRefused("format 99");
    }

    private static String heldAt(JsonNode commands, double timeS) {
        for (JsonNode command : commands) {
            if (command.get("aboutS").asDouble() <= timeS
                    && timeS < command.get("endS").asDouble()) {
                return command.get("label").asText();
            }
        }
        return "rest";
    }
}
