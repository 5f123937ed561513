package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GestureCommandsTest {
    @TempDir
    Path folder;

    private Path manifest;

    @BeforeEach
    void writeData() throws IOException {
        manifest = Bursts.write(folder);
    }

    @Test
    void evaluateWritesWhatItPrints() throws IOException {
        Path out = folder.resolve("my report");
        JsonNode result = Invocation.json("evaluate", "--recognizer", "lda", "--data", manifest, "--out", out);
        assertThat(result.get("trialAccuracy").asDouble()).isEqualTo(1);
        assertThat(result.get("confusion")).hasToString("[[6,0,0],[0,3,0],[0,0,3]]");
        // Each trial of 2 s holds 36 windows of 250 ms, 50 ms apart.
        assertThat(result.get("windows").asInt()).isEqualTo(12 * 36);
        assertThat(result.get("command").asText()).contains("--out '" + out + "'");
        assertThat(new ObjectMapper().readTree(out.resolve("result.json").toFile()))
                .isEqualTo(result);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("index.html", "junit.xml", "result.json", "observations.csv");
    }

    @Test
    void flagsReachTheRecognizerAndTheLabels() {
        JsonNode result = Invocation.json(
                "evaluate",
                "--data",
                manifest,
                "--window-ms",
                "500",
                "--set",
                "system.stepMs=250",
                "--labels",
                "rest,move=left+right");
        assertThat(result.get("windows").asInt()).isEqualTo(12 * 7);
        assertThat(result.get("labels")).hasToString("[\"rest\",\"move\"]");
    }

    @Test
    void threadsChangeNothing() {
        Function<Integer, String> table = threads -> Invocation.of(
                        "evaluate",
                        "--recognizer",
                        "hmm",
                        "--data",
                        manifest,
                        "--protocol",
                        "same-day",
                        "--threads",
                        threads)
                .out();
        assertThat(table.apply(3)).contains("latencyMs").isEqualTo(table.apply(1));
    }

    @Test
    void labelsThatIgnoreTheSignalScoreChance() throws IOException {
        Draws draws = new Seed(5).draws();
        List<String> lines = new ArrayList<>(List.of("file,label,rate_hz,start_s,end_s"));
        for (int i = 0; i < 2 * Bursts.TRIALS * Bursts.TRIAL_S; i++) {
            lines.add("arm.csv," + (draws.normal() > 0 ? "heads" : "tails") + ",200," + i / 2.0 + "," + (i + 1) / 2.0);
        }
        JsonNode interval = Invocation.json(
                        "evaluate", "--data", Files.write(manifest, lines), "--protocol", "same-day")
                .at("/measurements/balancedTrialAccuracy/interval");
        assertThat(0.5).isBetween(interval.get(0).asDouble(), interval.get(1).asDouble());
    }

    @Test
    void aSavedModelCommandsEachGestureWhileItLasts() {
        Path model = folder.resolve("models/arm.json");
        assertThat(Invocation.json("train", "--data", manifest, "--out", model)
                        .get("trials")
                        .asInt())
                .isEqualTo(12);
        JsonNode commands = Invocation.json("recognize", "--model", model, folder.resolve("arm.csv"), "--rate", 200)
                .get("commands");
        assertThat(commands).hasSize(12);
        for (int i = 0; i < commands.size(); i++) {
            double onsetS = 2 + 4 * i;
            assertThat(commands.get(i).get("label").asText()).isEqualTo(i % 2 == 0 ? "left" : "right");
            assertThat(commands.get(i).get("timeS").asDouble()).isBetween(onsetS, onsetS + 0.5);
            assertThat(commands.get(i).get("endS").asDouble()).isBetween(onsetS + 2, onsetS + 2.5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evalaute                                               | unknown command evalaute, did you mean evaluate?
            evaluate                                               | missing required option: '--data=MANIFEST'
            evaluate --data @manifest.csv --protcol same-day       | unknown option --protcol, did you mean --protocol?
            evaluate --data @manifest.csv --protocol crossday      | did you mean cross-day?
            evaluate --data @manifest.csv --protocol cross-day     | needs two or more days
            evaluate --data @manifest.csv --recognizer hmmm        | did you mean hmm?
            evaluate --data @manifest.csv --window-ms 0            | --window-ms 0: system.windowMs is 0; expected 1 to
            evaluate --data @manifest.csv --window-ms 3000         | shorter than one window
            evaluate --data @manifest.csv --set noise.snrDb=3      | unknown key noise
            evaluate --data @manifest.csv --threads 0              | --threads is 0
            evaluate --data @manifest.csv --labels rest            | at least two labels, found only rest
            evaluate --data @manifest.csv --rate 1000              | manifest.csv:2: rate_hz is 200, but --rate is 1000
            evaluate --data @gone.csv --out @report                | gone.csv: no such file
            evaluate --data @arm.csv --out @report                 | expected a header row
            evaluate --data @plain.csv --out @report               | --protocol
            evaluate --data @manifest.csv --out @arm.csv           | arm.csv: is a file
            train --data @manifest.csv --out @arm.csv              | arm.csv: is an input
            train --data @manifest.csv --out @new.json --day 1     | has no day column
            recognize --model @model.json @arm.csv                 | give --rate HZ
            recognize --model @model.json @arm.csv --rate fast     | expected a plain number
            recognize --model @model.json @arm.csv --rate 250      | model expects 200 Hz
            recognize --model @model.json @arm.csv --rate 200 --channels 1-2 | model expects 3 channels
            recognize --model @manifest.csv @arm.csv --rate 200    | is not a myobench model
            list recognisers                                       | did you mean recognizers?
            """)
    void badInputGetsAShortMessageAndLeavesNothingBehind(String line, String message) throws IOException {
        Files.writeString(folder.resolve("plain.csv"), "file,label,rate_hz\narm.csv,left,200\n");
        Invocation.json("train", "--data", manifest, "--out", folder.resolve("model.json"));
        String[] before = folder.toFile().list();
        Invocation.of(Stream.of(line.split(" ", -1))
                        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                        .toArray())
                .assertRefused(message);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    }
}
