package myobench.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.scoring.gestures.Logs;
import myobench.scoring.metrics.GestureMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
    private static final String TRUTH = "..........aaaaaaaaaa..........bbbbbbbbbb";

    /** Ann and Bob answer both gestures, and Cy only the first. */
    private static final Observations THREE = Logs.score("ann", TRUTH, TRUTH)
            .plus(Logs.score("bob", TRUTH, TRUTH))
            .plus(Logs.score("cy", TRUTH, TRUTH.replace('b', '.')));

    private static List<Expectation> judge(String yaml, Observations cases) {
        List<Metric> metrics = GestureMetrics.GROUP.metrics();
        return Checks.read(Documents.parse("a.yaml", yaml), metrics, List.of("a", "b", "liftOff"))
                .judge(cases.summaries(metrics), cases);
    }

    @Test
    void aLimitMayHoldForAShareOfTheSubjectsOrForOneGesture() {
        assertThat(judge("""
                cleanCommandShare:
                  - {atLeast: 0.8, requirement: REQ-1}
                  - {atLeast: 0.8, forShare: 0.6}
                  - {atLeast: 0.8, forShare: 0.7}
                  - {atLeast: 0.8, during: a}
                  - {atLeast: 0.8, during: B}
                  - {atLeast: 0.8, during: lift off}
                """, THREE))
                .extracting(Expectation::passed)
                .containsExactly(true, true, false, true, false, false);
    }

    @Test
    void aSubjectWithNoValueMeetsNoLimitAndIsNamed() {
        List<Expectation> judged =
                judge("latencyMs: [{atMost: 500, during: b}, {atMost: 500, during: b, forShare: 1}]", THREE);
        assertThat(judged.get(0).unjudgedSubjects()).containsExactly("cy");
        assertThat(judged.get(1).describe())
                .isEqualTo(
                        "latencyMs during b holds for 2 of 3 subjects, expected at most 500 ms for 100 % of the subjects");
    }

    /**
     * With no event, a rate of r needs -ln(0.025) / r = 221 minutes. With no failure, Wilson's lower end is
     * n / (n + 1.96 squared), which reaches 0.95 at 73.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            falseCommandsPerMin: {atMost: 0.0167}              | 4.5 s were watched. About 221 min in all
            falseCommandsPerMin: {atMost: 0}                   | no amount of data can show it. These data show atMost: 50.
            missedCommandShare: {atMost: 0.5, forShare: 0.95}  | About 73 subjects would settle it
            """)
    void aMarginalResultSaysWhatWouldSettleIt(String yaml, String advice) {
        Expectation judged = judge(yaml, THREE).get(0);
        assertThat(judged.marginal()).isTrue();
        assertThat(judged.advice()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missedCommandShare: {atMost: 5}              | a.yaml:1: missedCommandShare.atMost is 5, which nothing can break
            missedCommandShare: {atMost: 1}              | nothing can break
            windowAccuracy: {atLeast: 0.5, atMost: 95}   | nothing can break
            latencyMs: {atLeast: -1}                     | nothing can break
            latencyMs: {atMost: 9, during: c}            | latencyMs.during is c
            latencyMs: {atMost: 9, forShare: 95}         | expected 0.01 to 1
            latencyMs: {requirement: REQ-1}              | give atLeast, atMost or both
            """)
    void aLimitThatCouldNotFailIsRefused(String yaml, String message) {
        assertThatThrownBy(() -> judge(yaml, THREE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
