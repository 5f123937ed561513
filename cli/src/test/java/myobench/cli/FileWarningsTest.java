package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is doubtful about a file reaches the user from every command that reads it. */
class FileWarningsTest {
    private static final String MISSING = "0.csv: missing samples in channel 2: 10 of 600, the first at 1 s";

    @TempDir
    Path folder;

    private Path manifest;
    private Path first;

    /** Six trials at 200 Hz, each with a drop-out in its second channel. */
    @BeforeEach
    void writeTrials() throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("file,label,role,rate_hz\n");
        for (int trial = 0; trial < 6; trial++) {
            StringBuilder text = new StringBuilder();
            double size = trial % 2 == 0 ? 1 : 10;
            for (int n = 0; n < 600; n++) {
                text.append(size * random.nextGaussian())
                        .append(',')
                        .append(n / 10 == 20 ? "" : size * random.nextGaussian())
                        .append('\n');
            }
            Files.writeString(folder.resolve(trial + ".csv"), text);
            rows.append(
                    trial + ".csv," + (trial % 2 == 0 ? "rest" : "grip") + (trial < 4 ? ",train" : ",test") + ",200\n");
        }
        manifest = Files.writeString(folder.resolve("manifest.csv"), rows);
        first = folder.resolve("0.csv");
    }

    @Test
    void everyCommandWarnsOnStderrAndInItsDocument() {
        Path model = folder.resolve("model.json");
        List<List<Object>> commands = List.of(
                List.of("train", "--recognizer", "lda", "--data", manifest, "--out", model),
                List.of("evaluate", "--recognizer", "lda", "--data", manifest, "--threads", 2),
                List.of("recognize", "--model", model, first, "--rate", 200),
                List.of("compare", manifest, manifest),
                List.of("perturb", manifest, "--set", "noise.snrDb=20", "--out", folder.resolve("noisy")),
                List.of("convert", first, folder.resolve("out.edf"), "--rate", 200));
        for (List<Object> command : commands) {
            Invocation run = Invocation.of(
                    Stream.concat(command.stream(), Stream.of("--json")).toArray());
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).as("%s", command).containsOnlyOnce(MISSING + "; filled in with the last value");
            assertThat(run.out()).as("%s", command).contains("\"warnings\"", MISSING);
        }
    }

    @Test
    void manyFilesAreSummedUpOnStderrAndListedInTheResult() {
        Path out = folder.resolve("report");
        Invocation run = Invocation.of("evaluate", "--recognizer", "lda", "--data", manifest, "--out", out);
        assertThat(run.err()).contains("2.csv: missing", "6 files in all").doesNotContain("5.csv");
        assertThat(out.resolve("result.json")).content().contains("5.csv: missing");
        assertThat(out.resolve("index.html")).content().contains(MISSING);
    }

    @Test
    void convertKeepsAMissingSampleWhereTheFormatCan() {
        for (String name : List.of("out.npy", "out.csv", "out.mat")) {
            Invocation.json("convert", first, folder.resolve(name), "--rate", 200);
            JsonNode channel = Invocation.json("inspect", folder.resolve(name), "--rate", 200)
                    .at("/channels/1");
            assertThat(channel.path("samples").asInt()).isEqualTo(600);
            assertThat(channel.path("missingSamples").asInt()).isEqualTo(10);
        }
    }

    @Test
    void aUnitComesFromTheFlagOrTheDataSet() throws IOException {
        double stored = Invocation.json("inspect", first, "--rate", 200)
                .at("/channels/0/max")
                .asDouble();
        JsonNode scaled =
                Invocation.json("inspect", first, "--rate", 200, "--unit", "mV").at("/channels/0");
        assertThat(scaled.path("unit").asText()).isEqualTo("uV");
        assertThat(scaled.path("max").asDouble()).isEqualTo(1000 * stored);

        Path data =
                Files.writeString(folder.resolve("arm.data.yaml"), "files: \"{label}.csv\"\nrateHz: 200\nunit: 2mV\n");
        Files.delete(manifest);
        Path written = Files.createDirectory(folder.resolve("list")).resolve("trials.csv");
        Invocation.json("convert", data, written);
        assertThat(written).content().contains("signal_unit", "2mV");
        Invocation.json("perturb", written, "--set", "noise.snrDb=100", "--out", folder.resolve("copy"));
        assertThat(Invocation.json("inspect", folder.resolve("copy/0.csv"), "--rate", 200)
                        .at("/channels/0/max")
                        .asDouble())
                .isBetween(1990 * stored, 2010 * stored);
    }
}
