package myobench.scenarios.gestures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.reports.Expectation;
import myobench.reports.Limit;
import myobench.reports.Measurement;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.signals.Segment;
import myobench.system.Decision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked by hand. A character is a tenth of a second: a dot is taken for rest, a and b for those gestures. */
class ScoringTest {
    private static final double END = Double.POSITIVE_INFINITY;

    private static Row test(Recording recording, String subject, String label, double startS, double endS) {
        return new Row("test", recording, label, subject, "", Role.TEST, startS, endS);
    }

    private static Scores score(Row... tests) {
        List<Row> rows = new ArrayList<>();
        for (String subject : Stream.of(tests).map(Row::subject).distinct().toList()) {
            for (String label : List.of("rest", "a", "b")) {
                Recording lesson = new Puppet.Script(label, label.equals("rest") ? "._" : label);
                rows.add(new Row("lesson", lesson, label, subject, "", Role.TRAIN, 0, END));
            }
        }
        rows.addAll(List.of(tests));
        return Puppet.evaluate(rows, Protocol.ROLES);
    }

    private static Measurement measurement(Scores scores, String name) {
        return scores.measurements().get(Scores.NAMES.indexOf(name));
    }

    private static void assertValues(Scores scores, Map<String, Double> expected) {
        expected.forEach((name, value) ->
                assertThat(measurement(scores, name).value()).as(name).isCloseTo(value, within(1e-9)));
    }

    @Test
    void aStreamWithEveryKindOfError() {
        // Rest with a false b; a, found late and then found again; rest, with b in the grace; b, taken for a.
        Recording stream = new Puppet.Script("stream", "....bb...." + "..aaa..aaa" + ".bb......." + "aaaaaaaaab");
        Scores scores = score(
                test(stream, "", "rest", 0, 1),
                test(stream, "", "a", 1, 2),
                test(stream, "", "rest", 2, 3),
                test(stream, "", "b", 3, 4));
        assertValues(
                scores,
                Map.of(
                        "windowAccuracy", (8 + 6 + 8 + 1) / 40.0,
                        "trialAccuracy", 3 / 4.0,
                        "balancedTrialAccuracy", 2 / 3.0,
                        "falseCommandsPerMin", 1 / (1.5 / 60),
                        "missedCommandShare", 1 / 2.0,
                        "wrongCommandsPerGesture", 2 / 2.0,
                        "repeatedCommandsPerGesture", 1 / 2.0,
                        "latencyMs", 400.0));
        assertThat(scores.details().at("/commands/repeated").asInt()).isEqualTo(1);
        assertThat(scores.details().get("labels")).hasToString("[\"rest\",\"a\",\"b\"]");
        assertThat(scores.details().get("confusion")).hasToString("[[2,0,0],[0,1,0],[0,1,0]]");
        assertThat(scores.details().get("windowConfusion")).hasToString("[[16,0,4],[4,6,0],[0,9,1]]");
    }

    @Test
    void aKnownTimelineGivesTheOnsetsAndTheRestBetweenTrials() {
        List<Segment> timeline = List.of(new Segment("rest", 0, 1), new Segment("a", 1, 2), new Segment("rest", 2, 4));
        String text = ".bb......." + ".aaaaaaaaa" + ".........." + "...bb.....";
        assertValues(
                score(test(new Puppet.Script("known", text, timeline), "", "a", 1.4, 2)),
                Map.of("windowAccuracy", 1.0, "falseCommandsPerMin", 2 / (2.5 / 60), "latencyMs", 300.0));
        Scores unknown = score(test(new Puppet.Script("unknown", text), "", "a", 1.4, 2));
        assertThat(measurement(unknown, "falseCommandsPerMin").value()).isNaN();
        assertThat(measurement(unknown, "latencyMs").value()).isNaN();
    }

    @Test
    void aRecognizerThatRejectsEverythingScoresNothing() {
        Recording stream = new Puppet.Script("stream", "?".repeat(20));
        Scores scores = score(test(stream, "", "rest", 0, 1), test(stream, "", "a", 1, 2));
        assertValues(scores, Map.of("windowAccuracy", 0.0, "trialAccuracy", 0.0, "missedCommandShare", 1.0));
        assertThat(new Expectation(measurement(scores, "latencyMs"), new Limit(null, 1e9)).passed())
                .isFalse();
        assertThat(scores.details().get("otherAnswers")).hasToString("[1,1,0]");
    }

    @Test
    void subjectsCountAlikeWhateverTheirAmountOfData() {
        Scores scores = score(
                test(new Puppet.Script("long", "a".repeat(90)), "ann", "a", 0, END),
                test(new Puppet.Script("short", "abbbb"), "bob", "a", 0, END));
        assertValues(scores, Map.of("windowAccuracy", (1 + 0.2) / 2, "trialAccuracy", 0.5));
    }

    @Test
    void aLabelThatTrainingNeverSawIsWrongAndNoted() {
        Scores scores = score(test(new Puppet.Script("new", "aaa"), "", "wave", 0, END));
        assertValues(scores, Map.of("trialAccuracy", 0.0));
        assertThat(scores.notes()).singleElement().asString().contains("wave", "not trained on it");
    }

    @Test
    void onlyWindowsWhollyInsideATrialCount() {
        Recording any = new Puppet.Script("any", "");
        Votes votes = new Votes(
                List.of(test(any, "", "a", 0, 1), test(any, "", "b", 1, 1.3), test(any, "", "a", 1.3, 2)), 1000);
        for (double fromS = 0; fromS < 2; fromS += 0.25) {
            votes.accept(new Decision(9, fromS, fromS + 0.5, "a"));
        }
        List<TrialScore> trials = votes.scores(counts -> String.join("+", counts.keySet()));
        assertThat(trials).extracting(TrialScore::windows).containsExactly(3, 0, 1);
        assertThat(trials).extracting(TrialScore::answer).containsExactly("a", Decision.UNDECIDED, "a");
    }

    /** Newcombe, "Two-sided confidence intervals for the single proportion", has these two. */
    @ParameterizedTest
    @CsvSource({"81, 263, 0.2553, 0.3662", "0, 20, 0, 0.1611"})
    void sharesHaveWilsonsInterval(int right, int count, double low, double high) {
        Estimate.Interval interval = Estimate.ratio(right, count, count).wilson();
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {low, high}, within(5e-5));
    }

    @Test
    void noEventsStillLeaveRoomForARate() {
        // The chance of no event is exp(-rate * exposure), which must be 0.025 at the upper end.
        assertThat(Estimate.ratio(0, 2, 0).poisson().high()).isCloseTo(-Math.log(0.025) / 2, within(1e-6));
    }

    @Test
    void windowsThatAgreeWithinTrialsCountForFewer() {
        Recording clustered = new Puppet.Script("clustered", "a".repeat(30) + "b".repeat(10));
        Recording spread = new Puppet.Script("spread", "aaab".repeat(10));
        Function<Recording, Measurement> windows = recording -> measurement(
                score(IntStream.range(0, 2)
                        .mapToObj(i -> test(recording, "", "a", 2 * i, 2 * i + 2))
                        .toArray(Row[]::new)),
                "windowAccuracy");
        assertThat(windows.apply(clustered).low())
                .isCloseTo(new Estimate(0.75, 2, 3).wilson().low(), within(1e-9));
        assertThat(windows.apply(spread).low())
                .isCloseTo(new Estimate(0.75, 40, 40).wilson().low(), within(1e-9));
    }
}
