package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the reports keep of a run: its errors, requirements and inputs. */
class EvidenceTest extends SmallRuns {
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
}
