package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs that must not pass in silence. */
class DoubtsTest extends SmallRuns {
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
