package myobench.scoring.gestures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.scoring.Checks;
import myobench.scoring.Interval;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observations;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;
import myobench.signals.Situation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked on paper; {@link Logs} explains their notation. */
class StreamScoreTest {
    private static final String TRUTH = "..........aaaaaaaaaa..........bbbbbbbbbb";
    private static final String GIVEN = "....bb......aaa..aaa.bb.......aaaaaaaaab";

    /** Three seconds of rest with three commands, and then a gesture that has the name of a posture. */
    @ParameterizedTest
    @CsvSource({
        "typing, falseCommandsPerMin, 120",
        "forward, falseCommandsPerMin, 60",
        "posture=b, falseCommandsPerMin, 60",
        "typing, windowAccuracy, 0.7",
        "b, windowAccuracy, 0.5",
        "posture=b, windowAccuracy, 0.7"
    })
    void casesBelongToTheirActivityAndPosture(String during, String name, double value) {
        GroundTruth plain = Logs.truth("..............................bbbbbbbbbb");
        List<Situation> situations = List.of(
                new Situation(0, 1, "", "forward"),
                new Situation(1, 2, "typing", "forward"),
                new Situation(2, 4, "", "b"));
        GroundTruth truth =
                new GroundTruth(0, plain.trials(), plain.timeline(), List.of(), situations, 1000, plain.allowances());
        assertThat(Checks.conditions(truth.labels(), List.of(), situations))
                .containsExactly("rest", "b", "typing", "forward", "posture=b");
        Metric metric = name.equals("windowAccuracy") ? GestureMetrics.WINDOW_ACCURACY : GestureMetrics.FALSE_COMMANDS;
        assertThat(Logs.score(truth, Logs.log("............aa...b......a..........bbbbb"))
                        .during(during)
                        .summary(metric)
                        .value())
                .isCloseTo(value, within(1e-9));
    }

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

    @Test
    void aSystemThatCyclesThroughEveryLabelMissesNothingButIsNeverClean() {
        Observations cases = Logs.score("", TRUTH, "..........abcabcabc...........abcabcabc.");
        assertThat(cases.summary(GestureMetrics.MISSED_COMMANDS).value()).isZero();
        assertThat(cases.summary(GestureMetrics.CLEAN_COMMANDS).value()).isZero();
        assertThat(Logs.score("", TRUTH, "...........aaaaaaaaa...........bb.bbbbbb")
                        .summary(GestureMetrics.CLEAN_COMMANDS)
                        .value())
                .isEqualTo(0.5);
    }

    @Test
    void alwaysAnsweringRestScoresOneLabelOfThree() {
        Observations cases = Logs.score("", ".".repeat(80) + "aaaaaaaaaabbbbbbbbbb", ".".repeat(100));
        assertThat(cases.summary(GestureMetrics.WINDOW_ACCURACY).value()).isEqualTo(0.8);
        assertThat(cases.summary(GestureMetrics.BALANCED_WINDOW_ACCURACY).value())
                .isCloseTo(1 / 3.0, within(1e-12));
    }

    /** Of 100, 200, ... 500 ms, NumPy's 95th percentile is 480. */
    @Test
    void thePercentileOfLatencyIsInterpolated() {
        String given = IntStream.range(0, 5)
                .mapToObj(late -> ".".repeat(10 + late) + "a".repeat(10 - late))
                .collect(Collectors.joining());
        assertThat(Logs.score("", "..........aaaaaaaaaa".repeat(5), given)
                        .summary(GestureMetrics.LATENCY_P95)
                        .value())
                .isCloseTo(480, within(1e-6));
    }

    /** The command comes at 0.8 s, for a gesture at 1 s. The stream starts in 1 s of rest. */
    @ParameterizedTest
    @CsvSource({"a, 0.3, -9, 0, 0", "a, 0.1, -9, 1, 60", "b, 0.3, -9, 1, 60", "b, 0.3, 0, 1, 120"})
    void aLeadHelpsOnlyTheRightCommandAndTheTailOfAGestureIsNoRest(
            String label, double leadS, double lastGestureS, double missed, double falsePerMin) {
        GroundTruth plain = Logs.truth("..........aaaaaaaaaa");
        GroundTruth truth = new GroundTruth(
                0,
                plain.trials(),
                plain.timeline(),
                List.of(),
                List.of(),
                1000,
                new GroundTruth.Allowances(leadS, lastGestureS, Set.of()));
        Observations cases = Logs.score(truth, Logs.log("......." + label.repeat(13)));
        assertThat(cases.summary(GestureMetrics.MISSED_COMMANDS).value()).isEqualTo(missed);
        assertThat(cases.summary(GestureMetrics.FALSE_COMMANDS).value()).isCloseTo(falsePerMin, within(1e-9));
    }

    @Test
    void commandsInAnUntrainedMovementAreFalse() {
        GroundTruth plain = Logs.truth("..........cccccccccc..........");
        GroundTruth truth = new GroundTruth(
                0,
                plain.trials(),
                plain.timeline(),
                List.of(),
                List.of(),
                1000,
                new GroundTruth.Allowances(0, -9, Set.of("c")));
        Measurement rate =
                Logs.score(truth, Logs.log("............aaabbb....a.......")).summary(GestureMetrics.FALSE_COMMANDS);
        assertThat(List.of(rate.value(), rate.watchedS()))
                .satisfiesExactly(
                        perMin -> assertThat(perMin).isCloseTo(60, within(1e-9)),
                        watchedS -> assertThat(watchedS).isCloseTo(3, within(1e-9)));
    }

    /** The fault lasts from 1 to 2 s, and a gesture from 4 to 5 s and from 6 to 7 s. */
    @ParameterizedTest
    @CsvSource({
        "........................................aaaaaaaaaa..........aaaaaaaaaa, 0, 0",
        "............bb.aa.......................aaaaaaaaaa..........aaaaaaaaaa, 2, 0",
        "............bbbbbbbbbbbbbb..............aaaaaaaaaa..........aaaaaaaaaa, 1, 700",
        "................................bb......aaaaaaaaaa..........aaaaaaaaaa, 0, 0",
        "............................................................aaaaaaaaaa, 0, 4100",
        "......................................................................, 0, Infinity"
    })
    void aFaultIsScoredWhileItLastsAndUntilTheSystemIsItselfAgain(String given, double commands, double recoveryMs) {
        Observations cases = Logs.score(
                Logs.faulty(".".repeat(40) + "aaaaaaaaaa..........aaaaaaaaaa", "..........xxxxxxxxxx"),
                Logs.log(given));
        assertThat(cases.summary(GestureMetrics.FAULT_COMMANDS).value()).isEqualTo(commands);
        assertThat(cases.summary(GestureMetrics.RECOVERY).value()).isCloseTo(recoveryMs, within(1e-6));
        // The rest around the fault does not dilute what happens in it.
        assertThat(cases.during("liftOff")
                        .summary(GestureMetrics.FALSE_COMMANDS)
                        .value())
                .isCloseTo(60 * commands, within(1e-6));
    }
}
