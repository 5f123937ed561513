package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.signals.Situation;
import myobench.simulator.intent.Episode;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Timeline;
import myobench.simulator.neuron.Pool;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    /** A subject who does exactly as asked, and has no tone. */
    private static final String EXACT = """
            behaviour: {subjectSpread: 0, daySpread: 0, repetitionSpread: 0, holdSpread: 0, skillSpread: 0, blend: 0,
              coContraction: 0, restingTone: 0}
            """;

    private static RecordingPlan plan(int subject, String yaml) {
        return plan(subject, setup(yaml));
    }

    private static Setup setup(String yaml) {
        return Setup.read(Documents.parse("a.yaml", yaml));
    }

    private static RecordingPlan plan(int subject, Setup setup) {
        return new Subject(setup, new Seed(subject), new Store(4, false)).take(setup, "test");
    }

    private static String script(String steps) {
        return "task: {kind: script, script: [" + steps + "]}\n";
    }

    /** One muscle's effort at each step. */
    private static double[] efforts(RecordingPlan plan, String muscle) {
        Intent intent = plan.cleanRecording().performance();
        List<String> muscles = plan.habits().muscles();
        double[] shares = new double[muscles.size()];
        double[] efforts = new double[(int) (plan.schedule().durationS() / Pool.STEP_S)];
        for (int i = 0; i < efforts.length; i++) {
            intent.efforts(i * Pool.STEP_S, shares);
            efforts[i] = shares[muscles.indexOf(muscle)];
        }
        return efforts;
    }

    @Test
    void stepsLieEndToEndAndGroupsPassTheirKeysOn() {
        Timeline timeline = plan(1, script("""
                        {do: Rest, forS: 5},
                        {repeat: 2, forS: 2, effort: 0.3, posture: overhead, steps: [{do: GRIP}, {do: open, forS: 1, restS: 0.5}]},
                        {do: typing, forS: 60}""")).schedule();
        assertThat(timeline.segments())
                .containsExactly(
                        new Segment("rest", 0, 5),
                        new Segment("grip", 5, 7),
                        new Segment("open", 7, 8),
                        new Segment("rest", 8, 8.5),
                        new Segment("grip", 8.5, 10.5),
                        new Segment("open", 10.5, 11.5),
                        new Segment("rest", 11.5, 12),
                        new Segment("rest", 12, 72));
        assertThat(timeline.trials()).hasSize(6);
        assertThat(timeline.situations())
                .containsExactly(
                        new Situation(0, 5, "", "forward"),
                        new Situation(5, 12, "", "overhead"),
                        new Situation(12, 72, "typing", "forward"));
        assertThat(((Episode.Movement) timeline.episodes().get(4).drive()).effort())
                .isEqualTo(0.3);
    }

    @Test
    void aShuffledGroupHasEachStepOnceInEveryRound() {
        List<String> labels = plan(
                        1, script("{repeat: 8, order: shuffled, steps: [{do: grip}, {do: open}, {do: pronation}]}"))
                .schedule()
                .trials()
                .stream()
                .map(Segment::label)
                .toList();
        List<List<String>> rounds = IntStream.range(0, 8)
                .mapToObj(i -> labels.subList(3 * i, 3 * i + 3))
                .toList();
        assertThat(rounds)
                .allSatisfy(round -> assertThat(round).containsExactlyInAnyOrder("grip", "open", "pronation"));
        assertThat(rounds.stream().distinct()).hasSizeGreaterThan(1);
    }

    @Test
    void repeatedGesturesAndTheirActivitiesAreDoneInEachPosture() {
        Timeline timeline = plan(1, """
                task: {labels: [grip], repetitions: 2, activities: {mixed: 30}}
                body: {posture: [down, across]}
                """).schedule();
        assertThat(timeline.trials())
                .map(trial -> {
                    Situation situation = Situation.during(timeline.situations(), trial);
                    return situation.posture() + " " + trial.label() + situation.activity();
                })
                .containsExactly(
                        "down rest",
                        "down grip",
                        "down rest",
                        "down grip",
                        "down restmixed",
                        "across rest",
                        "across grip",
                        "across rest",
                        "across grip",
                        "across restmixed");
    }

    @Test
    void aMarginWidensTheTrialAndNotTheGestureAndLeavesItsNeighboursTheirOwn() {
        Timeline timeline = plan(1, "task: {labels: [grip], repetitions: 1, holdS: 0.5, restS: 2, marginS: 5}")
                .schedule();
        Segment gesture = timeline.gestures().get(0);
        Segment trial = timeline.trials().get(1);
        assertThat(gesture.endS() - gesture.startS()).isCloseTo(0.5, within(1e-9));
        assertThat(gesture.startS() - trial.startS()).isCloseTo(0.9, within(1e-9));
        assertThat(trial.endS() - gesture.endS()).isCloseTo(0.9, within(1e-9));
        assertThat(timeline.segments()).contains(gesture);
    }

    /** Both gestures use this muscle, with shares of 1 and 0.8. */
    @Test
    void aMuscleDoesNotRelaxBetweenGesturesThatFollowEachOther() {
        double[] efforts = efforts(
                plan(
                        1,
                        EXACT
                                + script(
                                        "{do: radial-deviation, forS: 1, effort: 0.3}, {do: wrist-extension, forS: 1, effort: 0.5}")),
                "extensor-carpi-radialis-longus");
        assertThat(efforts[90]).isCloseTo(0.3, within(1e-9));
        assertThat(efforts[150]).isCloseTo(0.4, within(1e-9));
        assertThat(Arrays.stream(efforts, 90, 150).min().orElseThrow()).isGreaterThan(0.29);
    }

    /**
     * By Campbell's theorem, movements add their rate times their mean area, which for a squared sine is half of peak
     * times length. The log-normal factors of part and length, cut off at 2.5 deviations, have means of 1.120 and 1.057.
     */
    @Test
    void anActivityHasTheMeanForceOfItsHoldAndItsMovements() {
        String sawing = """
                body: {limb: upper-arm}
                muscles: {biceps: {units: 1}, brachialis: {units: 1}, triceps: {units: 1}}
                activities:
                  sawing: {effort: 0.1, muscles: {biceps: 1}, spread: 0, muscleSpread: 0,
                    movements: {pushes: {perMin: 300, lengthS: 0.2, effort: 0.2, spread: 0, like: [elbow-extension]}}}
                """;
        Setup setup = setup(EXACT + sawing + script("{do: sawing, forS: 10, level: 2}"));
        List<RecordingPlan> people =
                IntStream.range(0, 60).mapToObj(subject -> plan(subject, setup)).toList();
        assertThat(efforts(people.get(0), "biceps")[500]).isCloseTo(0.2, within(1e-9));
        double mean = people.stream()
                .mapToDouble(each -> StatUtils.mean(efforts(each, "triceps")))
                .average()
                .orElseThrow();
        // Subjects' tempos have a mean of 1.029.
        assertThat(mean).isCloseTo(2 * 5 * 1.029 * 0.2 * 0.2 / 2 * 1.120 * 1.057, withinPercentage(8));
    }

    @Test
    void anActivityNeverRepeatsAndItsBalanceIsTheSubjectsOwn() {
        Setup twice = setup(script("{do: typing, forS: 30, repeat: 2}"));
        double[] own = efforts(plan(1, twice), "extensor-ring");
        double[] first = Arrays.copyOfRange(own, 0, 2999);
        double[] second = Arrays.copyOfRange(own, 3000, 5999);
        assertThat(new PearsonsCorrelation().correlation(first, second)).isBetween(-0.3, 0.3);
        assertThat(StatUtils.mean(second)).isCloseTo(StatUtils.mean(first), withinPercentage(20));
        double[] means = IntStream.range(1, 5)
                .mapToDouble(subject -> StatUtils.mean(efforts(plan(subject, twice), "extensor-ring")))
                .toArray();
        assertThat(StatUtils.max(means)).isGreaterThan(1.5 * StatUtils.min(means));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {do: typng, forS: 1} | a.yaml:5: task.script.do is "typng", did you mean typing?
            {steps: [{do: open}, {do: gripp}]} | a.yaml:5: task.script.steps.do is "gripp", did you mean grip?
            {do: typing} | a.yaml:5: task.script.forS is missing; expected the seconds of typing
            {do: grip, for: 2} | a.yaml:5: unknown key task.script.for, did you mean forS?
            {do: grip, forS: 0} | a.yaml:5: task.script.forS is 0; expected 0.05 to 36000
            {forS: 2} | a.yaml:5: task.script.do is missing
            grip | a.yaml:5: task.script is "grip"; expected keys such as do, forS
            {do: grip, posture: up} | a.yaml:5: task.script.posture is "up"
            {do: typing, forS: 1, effort: 0.2} | a.yaml:5: task.script.effort is for gestures, not for typing; use level
            {do: grip, level: 2} | a.yaml:5: task.script.level is for activities
            {do: grip, steps: [{do: open}]} | a.yaml:5: task.script.steps cannot stand beside do
            {do: grip, order: shuffled} | a.yaml:5: task.script.order needs steps
            {do: typing, forS: 3600, repeat: 10} | a.yaml:3: task.script makes a recording of 36001 s; expected at most 36000
            {repeat: 50000, steps: [{repeat: 50000, do: grip}]} | a.yaml:3: task.script has 2500000001 episodes
            """)
    void aBadStepNamesItsLine(String step, String message) {
        assertThatThrownBy(() -> plan(1, "task:\n  kind: script\n  script:\n  - {do: rest, forS: 1}\n  - " + step))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {task: {kind: script}} | task.script is missing
            {task: {activities: {knitting: 5}}} | has the unknown name knitting
            {task: {activities: {typing: 5}}, body: {limb: upper-arm}} | this limb brings none
            {task: {activities: {phone: 5}}, activities: {phone: {muscles: {biceps: 1}}}} | activities.phone.muscles.biceps has the unknown name
            {body: {limb: upper-arm, wrist: {angleDeg: 20}}} | no muscle of this limb crosses it
            {task: {kind: contraction}, body: {posture: [down, across]}} | a contraction has one
            {task: {labels: [left, right]}, head: {}, body: {posture: down}} | must be forward in a scenario with a head
            {task: {labels: [left], kind: script, script: [{do: grip}]}, head: {}} | may hold only rest, left and right
            """)
    void whatCannotBeDoneIsRefused(String yaml, String message) {
        assertThatThrownBy(() -> plan(1, yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
