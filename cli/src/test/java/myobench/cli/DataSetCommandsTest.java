package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data sets that are described by a pattern, and sweeps over recordings. */
class DataSetCommandsTest {
    private static final String BY_REPETITION = "--protocol=leave-repetition-out";

    @TempDir
    Path folder;

    private Path manifest;

    @BeforeEach
    void writeBursts() throws IOException {
        manifest = Bursts.write(folder);
    }

    @Test
    void aDescriptionScoresAsItsManifestDoesAndCanBeWrittenAsOne() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("arm.csv"))) {
            lines.add(line + "," + "0102".charAt(lines.size() / (Bursts.TRIAL_S * Bursts.RATE_HZ) % 4));
        }
        Files.write(folder.resolve("cued.csv"), lines);
        Path described = described("files: cued.csv\nrateHz: 200\nlabelsFrom: 4\nlabels: {0: rest, 1: left, 2: right}");
        Path written = folder.resolve("new/manifest.csv");
        assertThat(Invocation.json("convert", described, written).path("trials").asInt())
                .isEqualTo(Bursts.TRIALS);
        JsonNode expected = Invocation.json("evaluate", "--data", manifest, BY_REPETITION);
        assertThat(expected.path("confusion")).hasToString("[[12,0,0],[0,6,0],[0,0,6]]");
        for (Path data : List.of(described, written)) {
            assertThat(Invocation.json("evaluate", "--data", data, BY_REPETITION)
                            .path("windowConfusion"))
                    .isEqualTo(expected.path("windowConfusion"));
        }
        assertThat(Invocation.of("rank", described, "--recognizers=lda", "--protocol=same-day", "--labels=left,right")
                        .err())
                .contains("No label is rest");
        Invocation.of("run", described, "--out", folder.resolve("report")).assertRefused("is a data set");
    }

    @Test
    void aPointOfASweepIsWhatPerturbAndEvaluateGive() {
        Path noisy = folder.resolve("noisy");
        Invocation.json("perturb", manifest, "--set=test.noise.snrDb=-6", "--format=npy", "--out", noisy);
        Path out = folder.resolve("sweep");
        JsonNode points = Invocation.json(
                        "sweep", manifest, "--vary=test.noise.snrDb=-6,60", "--vary=channels=3,[3]", "--out", out)
                .path("points");
        assertThat(accuracy(points.get(0)))
                .isEqualTo(Invocation.json("evaluate", "--data", noisy.resolve("manifest.csv"))
                        .path("windowAccuracy")
                        .asDouble())
                .isLessThan(0.9);
        assertThat(accuracy(points.get(2))).isGreaterThan(0.95);
        // No muscle lies under the third channel.
        assertThat(accuracy(points.get(3))).isLessThan(0.6);
        assertThat(out.resolve("index.html")).content().containsPattern("\\(0\\.\\d+ to ");
    }

    @Test
    void testKeysFollowTheFoldsOfAProtocol() {
        JsonNode points = Invocation.json(
                        "sweep",
                        manifest,
                        "--protocol=same-day",
                        "--vary=test.faults.swapped=[],[1,2]",
                        "--out",
                        folder.resolve("sweep"))
                .path("points");
        assertThat(accuracy(points.get(0))).isGreaterThan(0.95);
        // Left and right are exchanged in the test alone, and half the trials are rest.
        assertThat(accuracy(points.get(1))).isBetween(0.45, 0.55);
    }

    @Test
    @Tag("slow")
    void theLimitOfChannelsIsOneForEachMuscle() {
        JsonNode limit =
                Invocation.json("limit", manifest, "--vary=channels=3..1", "--expect=windowAccuracy.atLeast=0.9");
        assertThat(limit.path("value").asDouble()).isEqualTo(2);
        Invocation.of("limit", manifest, "--vary=rateHz=400..100", "--expect=windowAccuracy.atLeast=0.9")
                .assertRefused("recordings' own 200");
        Invocation.of("limit", "armband", "--vary=test.day=1..3", "--protocol=same-day")
                .assertRefused("is for real data");
    }

    @Test
    @Tag("slow")
    void robustnessTriesWhatARecordingAllows() {
        JsonNode limits = Invocation.json("robustness", manifest, "--ring", "--out", folder.resolve("out"))
                .findValue("limits");
        assertThat(limits.fieldNames())
                .toIterable()
                .containsExactly("noise", "hum", "shift", "lost channels", "fewer channels", "lower rate");
        assertThat(limits.at("/lost channels/failsAt").asDouble()).isEqualTo(1);
        assertThat(limits.at("/fewer channels/value").asDouble()).isEqualTo(2);
    }

    @Test
    void theGesturesAreListedWithTheirMuscles() {
        assertThat(Invocation.of("list", "gestures").out())
                .containsPattern("elbow-flexion +upper-arm: biceps 1, brachialis 0.5");
    }

    @Test
    @Tag("slow")
    void realDataSetsNeedNoScript() throws IOException {
        Path myo = Invocation.realData("continuous").toAbsolutePath();
        Path described =
                described("files: '" + myo + "/day{day}/*.txt'\nrateHz: 200\nlabelsFrom: 9\nlabels: {0: rest}");
        assertThat(Invocation.json("evaluate", "--data", described, "--protocol=cross-day")
                        .path("windowAccuracy"))
                .isEqualTo(Invocation.json("evaluate", "--data", myo.resolve("manifest.csv"), "--protocol=cross-day")
                        .path("windowAccuracy"));
        Invocation.of("evaluate", "--data", myo.resolve("manifest.csv"), "--channels=1-9")
                .assertRefused("channel 9 of");

        // Twelve movements, ten times each, with rest around each.
        described("files: '" + Invocation.realData("formats/ninapro.mat").toAbsolutePath()
                + "'\nrateHz: 100\nlabelsFrom: restimulus");
        assertThat(Invocation.json("convert", described, folder.resolve("ninapro.csv"))
                        .path("trials")
                        .asInt())
                .isEqualTo(241);
    }

    private Path described(String keys) throws IOException {
        return Files.writeString(folder.resolve("arm.data.yaml"), keys);
    }

    private static double accuracy(JsonNode point) {
        return point.at("/measurements/windowAccuracy/value").asDouble(Double.NaN);
    }
}
