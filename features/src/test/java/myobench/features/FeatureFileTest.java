package myobench.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.reports.Outcome;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.ResolvedScenario;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.Check;
import myobench.scoring.Expectation;
import myobench.scoring.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureFileTest {
    private static final String START = """
            Feature: Arm
              Background:
                Given the "array" scenario
                And a contraction of 500 ms
            """;

    @TempDir
    Path folder;

    private List<FeatureFile.Case> read(String text, String tags) throws IOException {
        return FeatureFile.read(
                        Files.writeString(folder.resolve("arm.feature"), text), tags, PluginRegistry.NONE, List.of())
                .stream()
                .map(FeatureFile.Case::checked)
                .toList();
    }

    @Test
    void outlinesTablesUnitsAndTagsReachTheScenario() throws IOException {
        List<FeatureFile.Case> cases = read(START + """
                  @wanted
                  Scenario Outline: Noise
                    Given a signal-to-noise ratio of <snr> dB
                    And these settings:
                      | muscles.biceps.units | 30 |
                      | decomposition | null |
                      | expect | null |
                    And the body conductor is set to \u201csimple\u201d
                    And the amplifier rate is set to 1,5 kHz
                    When the system is tested
                    Then the measured SNR is between 9 and 11 dB
                    And the active units are at most 30
                    Examples:
                      | snr |
                      | 10  |
                      | 20  |
                  Scenario: Other
                    When the system is tested
                    Then the scenario passes
                """, "@wanted");
        List<Outcome> outcomes = cases.stream()
                .map(each -> each.run("", new Workers(1, Progress.NONE)))
                .toList();
        assertThat(outcomes).extracting(Outcome::name).containsExactly("Arm: Noise", "Arm: Noise #2");
        assertThat(outcomes).extracting(Outcome::passed).containsExactly(true, false);
        assertThat(outcomes.get(0).details().at("/scenario/amplifier/rateHz").asDouble())
                .isEqualTo(1500);
    }

    private static final String SCRIPT = """
            Feature: Arm
              Scenario: Script
                Given the "armband" scenario
                And this script during testing, 2 times:
            %s
                When the system is tested
                Then there are no more than 6 false commands in an hour during %s
            """;

    @Test
    void aTableIsAScript() throws IOException {
        String table = """
                | Do     | for    | effort | posture  | repeat |
                | grip   | 500 ms | 30 %   | overhead | 3      |
                | typing | 0,05 min |      |          |        |
                And these settings:
                | subjects | 1 |
                | task | {labels: [grip], repetitions: 1, holdS: 1} |
                | body.conductor | simple |
                """;
        Outcome outcome = read(SCRIPT.formatted(table, "typing"), "").get(0).run("", new Workers(1, Progress.NONE));
        JsonNode grip = outcome.details().at("/scenario/test/task/script/0/steps/0");
        assertThat(Stream.of("do", "forS", "effort", "posture"))
                .map(key -> grip.path(key).asText())
                .containsExactly("grip", "0.5", "0.3", "overhead");
        assertThat(outcome.details().at("/commands/gestures").asInt()).isEqualTo(6);
        Expectation limit = outcome.expectations().get(0);
        assertThat(limit.check().atMost()).isEqualTo(0.1);
        // Each 3 s of typing begin with a gesture's half second of grace.
        assertThat(limit.measurement().watchedS()).isCloseTo(5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            |do|fro|;|grip|1 s| # grip # arm.feature:4: unknown column "fro"
            |grip|1 s| # grip # arm.feature:4: unknown column "grip"
            |do|for| # grip # arm.feature:4: expected a row that names each column once
            |do|for|;|grip|1 s|;|open|2 mm| # grip # arm.feature:4: row 3 of the table: forS cannot be given in mm
            |do|effort|;|grip|30| # grip # arm.feature:4: row 2 of the table: script.effort is 30; expected 0.005 to 1
            |do|for|;|tpying|1 s| # grip # is "tpying", did you mean typing?
            |do|for|;|typing|1 s| # writing # during is writing
            """)
    void aBadScriptTableIsRefused(String rows, String during, String message) {
        assertThatThrownBy(() -> read(SCRIPT.formatted(rows.replace(';', '\n'), during), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void keysInWordsAreRecordedWithTheChecksThatJudgedTheRun() throws IOException {
        String steps = """
                Scenario: Few units
                  Given the muscles biceps units are set to 6
                  And these settings:
                    | key                 | value |
                    | electrodes spacing  | 1 cm  |
                    | electrodes.channels | 4     |
                    | task.effort         | 30 %  |
                    | name                | 2 s   |
                  When the system is tested
                  Then the active units are at least 7
                  And the active units are at most 6
                """;
        Outcome outcome = read(START + steps, "").get(0).run("", new Workers(1, Progress.NONE));
        JsonNode scenario = outcome.details().path("scenario");
        assertThat(Stream.of("/muscles/biceps/units", "/electrodes/spacingMm", "/task/effort"))
                .map(key -> scenario.at(key).asDouble())
                .containsExactly(6.0, 10.0, 0.3);
        assertThat(scenario.path("name").asText()).isEqualTo("2 s");
        assertThat(ResolvedScenario.read("result", scenario, PluginRegistry.NONE, List.of())
                        .heading()
                        .expect())
                .containsExactly(Map.entry(
                        "activeUnits", List.of(Check.of(new Limit(7.0, null)), Check.of(new Limit(null, 6.0)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            When the sytem is tested | arm.feature:6: unknown step "the sytem is tested"; the nearest is: When the system is tested
            When the system is tested | arm.feature:5: the scenario checks nothing
            Then the force is at least 1 | arm.feature:6: nothing has been run
            When the system is tested;And 2 subjects;Then the force is at least 1 | arm.feature:8: nothing has been run
            When the system is tested;Then the forse is at least 1 | arm.feature:7: unknown measurement "forse", did you mean force?
            When the system is tested;Then the force falls by at least 1 | no earlier run measures force
            When the system is tested;Then the firing rate is at least 3 mm | firingRateHz cannot be given in mm; expected Hz
            Given the noise snrr is set to 3 dB | unknown key "noise snrr", did you mean noise snr?
            Given an effort of 140 %;When the system is tested | arm.feature:7: task.effort=1.4: task.effort is 1.4; expected 0.005 to 1
            Given the "armbend" scenario | did you mean armband?
            Given these settings: | arm.feature:6: the step "these settings:" needs a table
            given mains hum of 90 uV;When the system is tested;Then the scenario passes | arm.feature:6: "given mains hum of 90 uV" would never run
            Gvien 2 subjects;When the system is tested;Then the scenario passes | arm.feature:6: "Gvien 2 subjects" would never run
            2 subjects;When the system is tested;Then the scenario passes | arm.feature:6: "2 subjects" would never run
            Given the "cross-day" protocol;When the system is tested | arm.feature:7: a protocol divides the recordings
            Given the "emulated-cyton" bench;When the amplifier is measured | arm.feature:7: task.durationS=0.5 has no effect on a bench
            Given 2 subjects;nonsense | arm.feature:7: not valid Gherkin
            """)
    void aMistakeNamesItsLine(String steps, String message) {
        assertThatThrownBy(() -> read(START + "Scenario: Wrong\n" + steps.replace(';', '\n') + "\n", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMeasurementHasTheUnitOfItsDeclaration() throws IOException {
        String start = "Feature: Pointer\nScenario: Fitts\nGiven the \"pointer\" scenario\nWhen the system is tested\n";
        assertThat(read(start + "Then the throughput is at least 0.5 bit/s\n", ""))
                .hasSize(1);
        assertThatThrownBy(() -> read(start + "Then the throughput is at least 500 ms\n", ""))
                .hasMessageContaining("throughputBitsPerS cannot be given in ms; expected bit/s");
    }

    @Test
    void everyExampleIsAnInstanceOfItsStepAndOfNoOther() {
        for (Step step : Step.all()) {
            String sentence =
                    step.example().substring(step.example().indexOf(' ') + 1).replaceAll(" \\(.*", "");
            assertThat(Step.all().stream().filter(each -> sentence.matches(each.expression())))
                    .containsExactly(step);
        }
    }
}
