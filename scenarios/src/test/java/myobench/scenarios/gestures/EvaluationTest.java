package myobench.scenarios.gestures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.scenarios.data.Recording;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Protocol;
import myobench.scoring.Expectation;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;
import org.junit.jupiter.api.Test;

/** Cases worked by hand. A character is a tenth of a second: a dot is taken for rest, a and b for those gestures. */
class EvaluationTest {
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
        return scores.observations().summary(GestureMetrics.GROUP.named(name));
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
        assertThat(scores.findings().details().at("/commands/repeated").asInt()).isEqualTo(1);
        assertThat(scores.findings().details().get("labels")).hasToString("[\"rest\",\"a\",\"b\"]");
        assertThat(scores.findings().details().get("confusion")).hasToString("[[2,0,0],[0,1,0],[0,1,0]]");
        assertThat(scores.findings().details().get("windowConfusion")).hasToString("[[16,0,4],[4,6,0],[0,9,1]]");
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
        assertThat(scores.findings().details().get("otherAnswers")).hasToString("[1,1,0]");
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
}
