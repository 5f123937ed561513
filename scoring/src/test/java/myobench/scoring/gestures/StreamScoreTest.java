package myobench.scoring.gestures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import myobench.scoring.Interval;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked on paper; {@link Logs} explains their notation. */
class StreamScoreTest {
    private static final String TRUTH = "..........aaaaaaaaaa..........bbbbbbbbbb";
    private static final String GIVEN = "....bb......aaa..aaa.bb.......aaaaaaaaab";

    @ParameterizedTest
    @CsvSource({
        "windowAccuracy, 0.575",
        "trialAccuracy, 0.75",
        "falseCommandsPerMin, 40",
        "missedCommandShare, 0",
        "wrongCommandsPerGesture, 1",
        "repeatedCommandsPerGesture, 0.5",
        "latencyMs, 650",
        "rejectedShare, 0"
    })
    void aLogWithEveryKindOfError(String name, double expected) {
        assertThat(Logs.score("", TRUTH, GIVEN)
                        .summary(GestureMetrics.GROUP.named(name))
                        .value())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void theTableHasARowForEachSubjectAndCondition() {
        assertThat(Logs.score("ann", TRUTH, GIVEN).table())
                .contains(
                        List.of("ann", "", "windowAccuracy", "0.575", "40"),
                        List.of("ann", "label=a", "windowAccuracy", "0.6", "10"),
                        List.of("ann", "label=rest", "windowAccuracy", "0.8", "20"));
    }

    @Test
    void onlyWindowsWhollyInsideATrialCount() {
        OutputLog log = new OutputLog(1);
        for (double fromS = 0; fromS < 2; fromS += 0.25) {
            log.add(new OutputLog.Window(9, fromS, fromS + 0.5, "a"));
        }
        List<TrialScore> trials = TrialScore.of(Logs.truth("aaaaaaaaaabbbaaaaaaa"), log);
        assertThat(trials).extracting(TrialScore::windows).containsExactly(3, 0, 1);
        assertThat(trials).extracting(TrialScore::answer).containsExactly("a", Segment.UNDECIDED, "a");
    }

    @Test
    void aLogKeepsHoursOfOneAnswerAsOneRun() {
        OutputLog log = Logs.log(".".repeat(72_000));
        assertThat(log.runs()).hasSize(1);
        assertThat(log.decisions().reduce((first, last) -> last).orElseThrow().timeS())
                .isCloseTo(7200, within(1e-8));
    }

    /** Two trials of 20 windows at 1 and 0.5 have the variance of three independent windows. */
    @Test
    void windowsThatAgreeWithinTrialsCountForFewer() {
        String truth = "a".repeat(20) + " " + "a".repeat(20);
        assertThat(Logs.score("", truth, "a".repeat(31) + "b".repeat(10))
                        .summary(GestureMetrics.WINDOW_ACCURACY)
                        .low())
                .isCloseTo(Interval.wilson(0.75, 3).low(), within(1e-9));
        assertThat(Logs.score("", truth, "aaab".repeat(5) + "." + "aaab".repeat(5))
                        .summary(GestureMetrics.WINDOW_ACCURACY)
                        .low())
                .isCloseTo(Interval.wilson(0.75, 40).low(), within(1e-9));
    }
}
