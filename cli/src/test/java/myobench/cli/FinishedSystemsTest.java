package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Saved models, frozen plug-ins and controllers as the system under test. */
class FinishedSystemsTest extends SmallRuns {
    @Test
    void aSavedModelScoresAsItsTrainingDidAndItsOwnDecisionsScoreAlike() throws IOException {
        Path data = folder.resolve("data");
        Path manifest = data.resolve("manifest.csv");
        Path model = folder.resolve("arm.json");
        Invocation.json(
                "simulate",
                folder.resolve("base.yaml"),
                "--set",
                "test.noise.snrDb=3",
                "--truth",
                "segments",
                "--out",
                data);
        assertThat(data).isDirectoryNotContaining("glob:**.muaps.npy");
        assertThat(data.resolve("subject1-day1-test.truth.json"))
                .content()
                .contains("trials")
                .doesNotContain("firingsS");
        Invocation.json("train", "--data", manifest, "--out", model);
        JsonNode trained = Invocation.json("evaluate", "--data", manifest).path("measurements");
        Path tests = file("data/tests.csv", Files.readString(manifest).replaceAll(".*,train,.*\n", ""));
        assertThat(Invocation.json("evaluate", "--data", tests, "--model", model)
                        .path("measurements"))
                .isEqualTo(trained);
        assertThat(Invocation.of("evaluate", "--data", tests, "--model", model, "--expect", "latencyMs.atMost=1")
                        .status())
                .isEqualTo(Status.EXPECTATION_FAILED);
        Invocation.of("evaluate", "--data", tests, "--model", model, "--window-ms", 100)
                .assertRefused("has no effect on a saved model");

        Path found = file(
                "found.json",
                Invocation.json("recognize", "--model", model, data.resolve("subject1-day1-test.csv"), "--rate", 1000)
                        .toString());
        JsonNode scored = Invocation.json(
                        "score", "--truth", data.resolve("subject1-day1-test.truth.json"), "--found", found)
                .path("measurements");
        trained.properties()
                .forEach(each -> assertThat(
                                scored.path(each.getKey()).path("value").asDouble())
                        .as(each.getKey())
                        .isCloseTo(each.getValue().path("value").asDouble(), within(1e-6)));

        Path scenario = file("saved.yaml", BASE + EASY + "system: {model: arm.json}\ntest: {noise: {snrDb: 3}}");
        assertThat(run(scenario).status()).isZero();
        assertThat(result().at("/scenarios/0/measurements/windowAccuracy/value").asDouble())
                .isCloseTo(trained.at("/windowAccuracy/value").asDouble(), within(0.02));
        assertThat(result().path("files").findValuesAsText("file")).contains(model.toString());
        assertThat(Invocation.json("sweep", scenario, "--vary", "test.noise.snrDb=20,-20", "--out", out)
                        .path("points")
                        .findValuesAsText("value"))
                .isNotEmpty();
        Invocation.of("sweep", scenario, "--vary", "system.inARow=1,2", "--out", out)
                .assertRefused("would change nothing");
    }

    @Test
    @Tag("slow")
    void aFrozenPluginNeedsNoTrainingAndIsJudgedOnItsSpeed() throws IOException {
        Python.orSkip();
        file("fixed.py", """
                import json, sys, time
                for line in sys.stdin:
                    request = json.loads(line)
                    assert request["type"] != "trial"
                    if request["type"] == "samples":
                        time.sleep(0.02)
                    print(json.dumps({"id": request["id"], "label": "wave"}), flush=True)
                """);
        Path plugin = file("fixed.plugin.yaml", "recognizer: fixed\nfrozen: true\ncommand: [python3, fixed.py]");
        Path scenario = file(
                "fixed.yaml",
                BASE
                        + "system: {recognizer: fixed, stepMs: 15}\ntest: {task: {repetitions: 1, holdS: 0.3, restS: 0.5}}\nexpect: {rejectedShare: {atMost: 0.9}}");
        Invocation run = run(scenario, "--plugin", plugin, "--strict");
        assertThat(run.status()).as(run.err()).isEqualTo(Status.EXPECTATION_FAILED);
        assertSaidEverywhere(run, "ms for each decision");
        assertThat(result().at("/scenarios/0/measurements/windowAccuracy/value").asDouble(1))
                .isZero();

        // With no row to train on, a plug-in need not say that it is frozen.
        file("flat.csv", "1\n2\n".repeat(200));
        Path unmarked = file("unmarked.plugin.yaml", "recognizer: fixed\ncommand: [python3, fixed.py]");
        JsonNode scores = Invocation.json(
                "evaluate",
                "--recognizer",
                "fixed",
                "--plugin",
                unmarked,
                "--rate",
                1000,
                "--data",
                file("tests.csv", "file,label\nflat.csv,grip\n"));
        assertThat(scores.path("otherWindowAnswers")).hasToString("[4]");
    }

    @Test
    void aMuteControllerFailsItsLimitsAndADeadOneIsAFault() throws IOException {
        Python.orSkip();
        Path scenario = file(
                "box.yaml",
                BASE
                        + "expect: {missedCommandShare: {atMost: 0.1}, windowAccuracy: {atLeast: 0.5, requirement: REQ-W}}");
        Path mute =
                file("mute.yaml", "controller: mute\npace: 20\ncommand: [python3, -c, 'import sys; sys.stdin.read()']");
        Invocation run = run(scenario, "--controller", mute);
        assertThat(run.status()).as(run.err()).isEqualTo(Status.EXPECTATION_FAILED);
        assertSaidEverywhere(run, "a controller gives only commands");
        assertThat(result().at("/scenarios/0/measurements").fieldNames())
                .toIterable()
                .contains("cleanCommandShare")
                .doesNotContain("windowAccuracy", "trialAccuracy");
        assertThat(result().at("/requirements/0/passed").asBoolean(true)).isFalse();
        file("flat.csv", "1\n2\n".repeat(200));
        assertThat(Invocation.of(
                                "evaluate",
                                "--controller",
                                mute,
                                "--rate",
                                1000,
                                "--data",
                                file("tests.csv", "file,label\nflat.csv,grip\n"),
                                "--expect",
                                "windowAccuracy.atLeast=0.5")
                        .out())
                .contains("Skipped windowAccuracy");
        assertThat(run(scenario, "--controller", file("dead.yaml", "controller: dead\ncommand: [python3, -c, pass]"))
                        .status())
                .isEqualTo(Status.FAULT);
    }
}
