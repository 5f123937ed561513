package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioCommandsTest {
    private static final String SMALL = """
            base: armband
            name: <small> & quick
            subjects: 2
            task: {labels: [wrist-flexion, wrist-extension, grip], repetitions: 3, holdS: 1, restS: 0.6}
            behaviour: {coContraction: 0, blend: 0}
            body: {conductor: simple}
            """;

    @TempDir
    Path folder;

    private Path small() throws IOException {
        return Files.writeString(folder.resolve("small.yaml"), SMALL);
    }

    @Test
    void runReportsAndItsRecordRunsAgainAlikeOnAnyThreadCount() throws IOException {
        Path first = folder.resolve("first");
        JsonNode result = Invocation.json("run", small(), "--threads", 1, "--out", first);
        assertThat(result.path("passed").asBoolean()).isTrue();
        assertThat(Files.readString(first.resolve("index.html")))
                .contains("&lt;small&gt; &amp; quick", "The limb of subject 1", "--seed 7");
        assertThat(first.resolve("junit.xml")).content().contains("windowAccuracy");
        JsonNode again = Invocation.json(
                "run",
                first.resolve("result.json"),
                "--threads",
                2,
                "--baseline",
                first,
                "--out",
                folder.resolve("again"));
        assertThat(again.at("/scenarios/0/windowConfusion"))
                .isEqualTo(result.at("/scenarios/0/windowConfusion"))
                .isNotEmpty();
        assertThat(again.at("/scenarios/0/measurements/latencyMsVsBaseline/value")
                        .asDouble(1))
                .isZero();

        Invocation worse = Invocation.of(
                "run",
                small(),
                "--set",
                "expect=null",
                "--set",
                "test.noise.snrDb=-10",
                "--baseline",
                first,
                "--out",
                folder.resolve("worse"));
        assertThat(worse.status()).isEqualTo(Status.EXPECTATION_FAILED);
        assertThat(Files.readString(folder.resolve("worse/index.html"))).contains("Keys that changed", "test.noise");
        Invocation.of("run", small(), "--baseline", first, "--out", first).assertRefused("is an input");
        Invocation.of("run", "joystick", "--baseline", first, "--out", folder.resolve("other"))
                .assertRefused("has none of the scenarios");
    }

    @Test
    @Tag("slow")
    void simulatedFilesScoreAsTheRunDoesAndThreadsChangeNoByte() throws IOException {
        Path one = folder.resolve("one");
        Path two = folder.resolve("two");
        Invocation.json("simulate", small(), "--clean", "--format", "npy", "--threads", 1, "--out", one);
        Invocation.json("simulate", small(), "--clean", "--format", "npy", "--threads", 2, "--out", two);
        try (Stream<Path> files = Files.list(one)) {
            assertThat(files)
                    .hasSize(18)
                    .allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(two.resolve(file.getFileName())));
        }
        assertThat(Files.readAllLines(one.resolve("manifest.csv")))
                .hasSize(1 + 2 * 2 * 3 * 4)
                .first()
                .isEqualTo("file,label,subject,day,role,rate_hz,start_s,end_s");
        assertThat(Invocation.json("evaluate", "--data", one.resolve("manifest.csv"))
                        .path("windowAccuracy")
                        .asDouble())
                .isCloseTo(
                        Invocation.json("run", small(), "--out", folder.resolve("report"))
                                .at("/scenarios/0/windowAccuracy")
                                .asDouble(),
                        within(0.005));
    }

    @Test
    @Tag("slow")
    void aSweepAgreesWithRunAndWithLimit() throws IOException {
        Path out = folder.resolve("sweep");
        JsonNode points = Invocation.json(
                        "sweep",
                        small(),
                        "--set",
                        "subjects=1",
                        "--vary",
                        "test.noise.snrDb=27,-20",
                        "--vary",
                        "test.faults.crosstalk=0,0.1",
                        "--out",
                        out)
                .path("points");
        assertThat(points.findValues("passed"))
                .extracting(JsonNode::asBoolean)
                .containsExactly(true, true, false, false);
        assertThat(points.at("/2/values/test.noise.snrDb").asInt()).isEqualTo(-20);
        assertThat(out).isDirectoryContaining("glob:**sweep.csv").isDirectoryNotContaining("glob:**.journal");
        JsonNode limit = Invocation.json(
                "limit",
                small(),
                "--set",
                "subjects=1",
                "--vary",
                "test.noise.snrDb=27..-20",
                "--out",
                folder.resolve("limit"));
        for (String side : List.of("value", "failsAt")) {
            Invocation run = Invocation.of(
                    "run",
                    small(),
                    "--set",
                    "subjects=1",
                    "--set",
                    "test.noise.snrDb=" + limit.path(side),
                    "--out",
                    folder.resolve(side));
            assertThat(run.status()).isEqualTo(side.equals("value") ? Status.DONE : Status.EXPECTATION_FAILED);
        }
    }

    @Test
    @Tag("slow")
    void robustnessGivesAPageWithEveryLimit() throws IOException {
        JsonNode limits = Invocation.json(
                        "robustness",
                        small(),
                        "--set",
                        "subjects=1",
                        "--set",
                        "task.repetitions=2",
                        "--out",
                        folder.resolve("limits"))
                .at("/scenarios/0/limits");
        assertThat(limits.fieldNames())
                .toIterable()
                .containsExactly(
                        "noise", "hum", "shift", "fatigue", "effort", "days", "lost channels", "activity", "posture");
        assertThat(limits.at("/activity/holds").asText()).isEqualTo("in-part");
        assertThat(limits.at("/posture/probes").findValuesAsText("value"))
                .contains("forward", "down", "overhead", "across");
        assertThat(limits.at("/noise/value").asDouble(99)).isBetween(3.0, 27.0);
        assertThat(folder.resolve("limits/lda.html")).content().contains("passes down to");
    }

    @Test
    @Tag("slow")
    void theStarterFolderPassesAndIsNeverOverwritten() {
        Path starter = folder.resolve("my tests");
        Invocation.json("init", starter);
        assertThat(Invocation.json("run", starter, "--strict", "--out", starter.resolve("report"))
                        .path("scenarios")
                        .size())
                .isGreaterThanOrEqualTo(4);
        Invocation.of("run", starter, "--tags", "@none").assertRefused("nothing to run");
        Invocation.of("init", starter).assertRefused("exists already");
    }

    @Test
    void badInputLeavesNoOutput() throws IOException {
        Path out = folder.resolve("out");
        Invocation.of("run", small(), "missing.yaml", "--out", out).assertRefused("missing.yaml: no such file");
        Invocation.of("simulate", "grid", "--format", "nyp", "--out", out).assertRefused("did you mean npy?");
        Invocation.of("sweep", "armband", "--vary", "task.effort=0.2,7", "--out", out)
                .assertRefused("task.effort is 7");
        Invocation.of("limit", "armband", "--vary", "task.effort=0.2,0.4").assertRefused("expected KEY=FROM..TO");
        Invocation.of("run", Files.createDirectory(folder.resolve("empty")), "--out", out)
                .assertRefused("nothing to run");
        assertThat(out).doesNotExist();
    }
}
