package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptCommandsTest {
    private static final String SCRIPT = """
            subjects: 1
            task: {labels: [grip, open], repetitions: 2, holdS: 1, restS: 0.6, activities: {phone: 2}}
            body: {conductor: simple}
            electrodes: {layout: ring, channels: 4}
            test:
              task:
                kind: script
                script:
                  - {do: rest, forS: 1}
                  - {do: grip, forS: 1, posture: overhead}
                  - {do: open, forS: 1}
                  - {do: typing, forS: 6}
            expect:
              windowAccuracy: [{atLeast: 0, during: typing}, {atLeast: 0, during: overhead}]
            """;

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void write() throws IOException {
        scenario = Files.writeString(folder.resolve("day.yaml"), SCRIPT);
    }

    private static List<String> judged(JsonNode result) {
        return result.findValue("expectations").findValuesAsText("value");
    }

    @Test
    void theFilesOfAScriptTellEveryEpisodeAndScoreAsTheRunDoes() throws IOException {
        Path data = folder.resolve("data");
        Invocation.json("simulate", scenario, "--out", data, "--format", "npy", "--truth", "segments");
        List<String> rows = Files.readAllLines(data.resolve("manifest.csv"));
        assertThat(rows.get(0)).endsWith("start_s,end_s,activity,posture");
        assertThat(rows.get(7)).matches(".*train.npy,rest,.*,phone,");
        assertThat(rows.subList(8, rows.size()))
                .map(row -> row.replaceAll(".*npy,|1,1,test,1000,", ""))
                .containsExactly(
                        "rest,0,1,,forward", "grip,1,2,,overhead", "open,2,3,,forward", "rest,3,9,typing,forward");
        Path truth = data.resolve("subject1-day1-test.truth.json");
        JsonNode typing = Json.read(truth, "truth").at("/segments/3");
        assertThat(List.of(
                        typing.path("label").asText(), typing.path("activity").asText()))
                .containsExactly("rest", "typing");

        List<String> run = judged(Invocation.json("run", scenario, "--out", folder.resolve("report")));
        Object[] evaluate = {
            "evaluate",
            "--recognizer",
            "lda",
            "--data",
            data.resolve("manifest.csv"),
            "--expect",
            "windowAccuracy=[{atLeast: 0, during: typing}, {atLeast: 0, during: overhead}]"
        };
        assertThat(judged(Invocation.json(evaluate))).hasSize(2).isEqualTo(run);

        // Three commands in the 5.5 s of typing that follow the last gesture's grace.
        Path found = Files.writeString(
                folder.resolve("found.csv"), "time_s,command\n0.5,open\n1.4,grip\n4,grip\n5,open\n7,grip\n");
        JsonNode scored = Invocation.json(
                "score",
                "--truth",
                truth,
                "--found",
                found,
                "--expect",
                "falseCommandsPerMin={atMost: 40, during: typing}");
        assertThat(Double.parseDouble(judged(scored).get(0))).isCloseTo(3 * 60 / 5.5, within(1e-9));

        Files.delete(truth);
        assertThat(judged(Invocation.json(evaluate)))
                .as("by the manifest's columns alone")
                .isEqualTo(run);
    }

    @Test
    @Tag("slow")
    void aPapersExperimentIsSkippedWithAScript() {
        Invocation run = Invocation.of(
                "run",
                scenario,
                "--set",
                "strategies.lowEffort=0.2",
                "--set",
                "expect.lowEffortAccuracy.atLeast=0.5",
                "--set",
                "test.task.script=[{do: grip, posture: overhead}, {do: typing, forS: 1}]",
                "--out",
                folder.resolve("report"));
        assertThat(run.out()).contains("this is a script");
    }

    @Test
    void whatWouldBePassedOverIsRefused() {
        Invocation.of("run", scenario, "--set", "test.task.kind=gestures")
                .assertRefused("day.yaml:8: test.task.script is not used in testing");
        Invocation.of("run", scenario, "--set", "test.task.activities.typing=5")
                .assertRefused("only if task.kind is gestures");
        Invocation.of("run", scenario, "--set", "expect.latencyMs={atMost: 900, during: phone}")
                .assertRefused("during is phone");
    }
}
