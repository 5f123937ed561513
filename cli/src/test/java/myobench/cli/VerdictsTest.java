package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that must not pass in silence. */
class VerdictsTest {
    private static final String BASE = """
            subjects: 1
            task: {labels: [wrist-flexion, wrist-extension], repetitions: 2, holdS: 1, restS: 1}
            body: {conductor: simple}
            electrodes: {channels: 4}
            noise: {snrDb: 20}
            """;
    private static final String EASY = "expect: {windowAccuracy: {atLeast: 0.2}}\n";
    private static final String FEATURE = "Feature: F\nBackground:\nGiven the \"base.yaml\" scenario\n";

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void writeBase() throws IOException {
        out = folder.resolve("out");
        file("base.yaml", BASE);
    }

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Invocation run(Object... arguments) {
        return Invocation.of(Stream.of(List.of("run", "--out", out), List.of(arguments))
                .flatMap(List::stream)
                .toArray());
    }

    private JsonNode result() {
        return Json.read(out.resolve("result.json"), "result");
    }

    private void assertSaidEverywhere(Invocation run, String text) {
        assertThat(run.out()).contains(text);
        Stream.of("index.html", "junit.xml", "result.json")
                .forEach(name -> assertThat(out.resolve(name)).content().contains(text));
    }

    /** The strict run fails with the same words. */
    private void assertDoubt(String text, Object... arguments) {
        Invocation lenient = run(arguments);
        assertThat(lenient.status()).as(lenient.out() + lenient.err()).isZero();
        assertSaidEverywhere(lenient, text);
        Invocation strict =
                run(Stream.concat(Stream.of(arguments), Stream.of("--strict")).toArray());
        assertThat(strict.status()).isEqualTo(Status.EXPECTATION_FAILED);
        assertSaidEverywhere(strict, text);
        assertThat(result().path("passed").asBoolean()).isFalse();
        assertThat(out.resolve("junit.xml")).content().contains("<failure");
    }

    @Test
    void aMarginalOrUncheckedResultIsADoubt() throws IOException {
        assertDoubt("would settle it", file("rare.yaml", BASE + "expect: {falseCommandsPerMin: {atMost: 0.0167}}"));
        assertDoubt("nothing was checked", folder.resolve("base.yaml"));
    }

    @Test
    void whatAFolderOrATagPassesOverIsADoubt() throws IOException {
        file("suite/ok.yaml", BASE + EASY);
        file("suite/hand.model.yaml", BASE + EASY);
        assertDoubt("hand.model.yaml", folder.resolve("suite"));
        Path tagged = file(
                "tags.feature",
                FEATURE
                        + Stream.of("smoke", "safety")
                                .map(tag -> "@" + tag + "\nScenario: " + tag
                                        + "\nWhen the system is tested\nThen the window accuracy is at least 20 %\n")
                                .collect(Collectors.joining()));
        assertDoubt("did you mean @safety?", tagged, "--tags", "@smoke or @safty");
    }

    @Test
    @Tag("slow")
    void aScenarioOrALimitThatVanishedIsADoubt() throws IOException {
        Path a = file("a.yaml", BASE + EASY);
        run(a, file("b.yaml", BASE + EASY));
        Path baseline = Files.move(out, folder.resolve("baseline"));
        assertThat(run(a, folder.resolve("b.yaml"), "--baseline", baseline, "--strict")
                        .status())
                .isZero();
        assertDoubt("b is in the baseline, but not in this run", a, "--baseline", baseline);
        assertThat(run(a, "--baseline", baseline, "--set", "expect=null").out())
                .contains("Vanished the limit on windowAccuracy");
    }

    @Test
    void aBrokenScenarioLosesNoOtherAndLeavesNoGreenReport() throws IOException {
        Path good = file("good.yaml", BASE + EASY);
        Path bad = file("bad.yaml", "task: [");
        Invocation both = run(good, bad);
        assertThat(both.status()).isEqualTo(Status.BAD_INPUT);
        assertSaidEverywhere(both, "not valid YAML");
        assertThat(result().path("scenarios").findValuesAsText("passed"))
                .startsWith("true")
                .endsWith("false");
        run(good, file("typo.yaml", BASE + "expect: {latency: {atMost: 1, requirement: REQ-3}}"));
        assertThat(result().at("/requirements/0/verdict").asText()).isEqualTo("error");
        assertThat(run(good).status()).isZero();
        run(bad).assertRefused("not valid YAML");
        assertThat(out.resolve("junit.xml"))
                .content()
                .contains("errors=\"1\"", "not valid YAML")
                .doesNotContain("windowAccuracy");
        assertThat(result().path("passed").asBoolean()).isFalse();
    }

    @Test
    void requirementsAndEvidenceReachEveryReportAndSurviveARerun() throws IOException {
        Path feature = file("traced.feature", FEATURE + """
                @smoke @REQ-1
                Scenario: Twice
                Given a signal-to-noise ratio of -30 dB during testing
                When the system is tested
                Then the window accuracy is at least 10 %
                And the window accuracy is at most 11 %
                @REQ-2
                Scenario: Lifted
                Given electrode 1 lifts off for 200 ms at 100 ms during testing
                When the system is tested
                Then 50 % of users reach a window accuracy of at least 20 % during "wrist-flexion"
                And the fault commands are at most 9 during lift-off
                And the system is right again within 30 s
                """);
        Invocation run = run(feature, "--record", "serial=SN-0042", "--set", "test.noise.snrDb=30");
        assertSaidEverywhere(run, "REQ-2");
        assertSaidEverywhere(run, "It ran with test.noise.snrDb=30");
        assertThat(result().path("requirements"))
                .extracting(each -> each.path("id").asText() + " " + each.path("passed"))
                .containsExactly("REQ-1 false", "REQ-2 true");
        assertThat(result().at("/scenarios/0/effective/windowMs").asDouble()).isEqualTo(250);
        assertThat(result().at("/scenarios/0/effective/stepMs").asDouble()).isEqualTo(50);
        assertThat(result().path("files").findValuesAsText("file"))
                .contains(feature.toString(), folder.resolve("base.yaml").toString());
        Stream.of("index.html", "junit.xml", "result.json")
                .forEach(name -> assertThat(out.resolve(name))
                        .content()
                        .contains(
                                "SN-0042",
                                result().at("/files/0/sha256").asText(),
                                result().path("date").asText()));
        assertThat(Pattern.compile("<testcase (.*) time=")
                        .matcher(Files.readString(out.resolve("junit.xml")))
                        .results()
                        .map(MatchResult::group))
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(out.resolve("index.html")).content().contains(": liftOff</h3>");
        assertThat(run(Files.move(out.resolve("result.json"), folder.resolve("earlier.json")))
                        .out())
                .contains("FAILED: 4 of 5", "REQ-1");
    }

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
    void aTableThatCouldHoldDecisionsOrCommandsMustSayWhich() throws IOException {
        Path truth = file(
                "t.json",
                "{\"segments\": [{\"label\": \"grip\", \"startS\": 1, \"endS\": 2}, {\"label\": \"rest\", \"startS\": 2, \"endS\": 62.5}]}");
        String rows = "\n0.9,grip\n11,grip\n45,grip\n";
        Path vague = file("vague.csv", "time_s,label" + rows);
        Invocation.of("score", "--truth", truth, "--found", vague).assertRefused("could hold decisions or commands");
        JsonNode commands =
                Invocation.json("score", "--truth", truth, "--found", file("said.csv", "time_s,command" + rows));
        assertThat(commands.path("falseCommandsPerMin").asDouble()).isEqualTo(2);
        assertThat(commands.path("missedCommandShare").asDouble())
                .as("100 ms ahead of the cue")
                .isZero();
        assertThat(Invocation.of(
                                "score",
                                "--truth",
                                truth,
                                "--found",
                                vague,
                                "--holds",
                                "commands",
                                "--lead-ms",
                                0,
                                "--expect",
                                "missedCommandShare.atMost=0.5")
                        .status())
                .isEqualTo(Status.EXPECTATION_FAILED);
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

    @Test
    void anInputThatWasNeverShownAliveEarnsNothingAndABenchIsGated() {
        assertThat(Invocation.of(
                                "hil",
                                "validate",
                                "--bench",
                                "emulated-cyton",
                                "--strict",
                                "--out",
                                folder.resolve("good"))
                        .status())
                .isZero();
        Invocation dead = Invocation.of(
                "hil",
                "validate",
                "--bench",
                "emulated-cyton",
                "--fault",
                "deadInputs=[7,8]",
                "--strict",
                "--out",
                out);
        assertThat(dead.status()).isEqualTo(Status.EXPECTATION_FAILED);
        assertSaidEverywhere(dead, "input 7");
        assertThat(result().at("/measurements/mainsRejectionDb/value").isNull()).isTrue();
        assertThat(Invocation.of(
                                "hil",
                                "validate",
                                "--bench",
                                "emulated-cyton",
                                "--fault",
                                "noiseUv=0.8",
                                "--baseline",
                                folder.resolve("good"),
                                "--out",
                                out)
                        .out())
                .containsPattern("noiseUvVsBaseline .* FAILED");
    }

    @Test
    void aPluginOrAFaultThatWasNeverUsedIsADoubt() throws IOException {
        Path rare = file("rare.yaml", BASE + EASY + "test: {faults: {liftOff: {perMin: 0.001}}}");
        assertDoubt("This fault never came about", rare);
        Invocation run =
                run(rare, "--plugin", file("mine.plugin.yaml", "recognizer: mine\ncommand: [python3, mine.py]"));
        assertSaidEverywhere(run, "nothing here tests it");
    }

    @Test
    void aScoreThatRestsOnLittleOfTheTruthIsADoubt() throws IOException {
        Path truth = file(
                "t.json",
                "{\"segments\": [{\"label\": \"a\", \"startS\": 1, \"endS\": 2}, {\"label\": \"b\", \"startS\": 3, \"endS\": 4}]}");
        Invocation run = Invocation.of(
                "score",
                "--truth",
                truth,
                "--found",
                file("f.csv", "time_s,command\n1.2,a\n30,b\n"),
                "--expect",
                "latencyMs.atMost=300",
                "--strict");
        assertThat(run.status()).isEqualTo(Status.EXPECTATION_FAILED);
        assertThat(run.out())
                .contains(
                        "1 of them lie outside the truth's time",
                        "It rests on few of the cases: 1, with a missedCommandShare of 0.5");
    }
}
