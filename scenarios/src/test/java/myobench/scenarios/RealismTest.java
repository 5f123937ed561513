package myobench.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import myobench.scenarios.data.Role;
import myobench.scenarios.questions.DesignAnswers;
import myobench.scenarios.questions.Level;
import myobench.scenarios.questions.Question;
import myobench.scenarios.realism.SignalStatistics;
import myobench.scenarios.realism.Statistic;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Block;
import myobench.signals.Segment;
import myobench.simulator.Store;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The ranges are those of real people; docs/validation.md gives their sources. */
class RealismTest {
    private static final Workers WORKERS = new Workers(2, Progress.NONE);
    private static final Scenario ARMBAND = Scenario.load("armband", "subjects=20", "seed=20");
    private static final Scenario FEW = ARMBAND.with("subjects=5");
    private static final Store STORE = Cohort.storeForRepeats(ARMBAND);

    @Test
    @Tag("slow")
    void signalsHaveTheStatisticsOfRealForearms() {
        SignalStatistics statistics = SignalStatistics.of(Cohort.of(FEW, STORE).dataset(), WORKERS);
        assertThat(statistics.spread(Statistic.MEDIAN_FREQUENCY).median()).isBetween(80.0, 170.0);
        assertThat(statistics.spread(Statistic.KURTOSIS).median()).isBetween(3.4, 7.0);
        assertThat(statistics.spread(Statistic.ACTIVE_OVER_REST).median()).isBetween(3.0, 15.0);
        assertThat(statistics.spread(Statistic.STRONGEST_OVER_WEAKEST).median()).isBetween(2.5, 12.0);
    }

    @Test
    @Tag("slow")
    void peopleVaryAndDesignsCostAsInRealSets() {
        DesignAnswers answers = DesignAnswers.of(Cohort.of(ARMBAND, STORE).dataset(), WORKERS);
        DesignAnswers.Accuracy usual = answers.accuracy(Question.AS_RECORDED).orElseThrow();
        assertThat(usual.mean()).isBetween(0.87, 0.97);
        assertThat(usual.sd()).isGreaterThan(0.035);
        assertThat(usual.mean() - mean(answers, Question.LOW_RATE)).isBetween(0.06, 0.16);
        assertThat(usual.mean() - mean(answers, Question.ONE_REPETITION)).isBetween(0.04, 0.19);
        assertThat(mean(answers, Question.OTHER_PEOPLE)).isBetween(0.28, 0.6);
        assertThat(answers.level(Level.GESTURE_RANGE).orElseThrow()).isBetween(2.0, 3.5);
        assertThat(answers.level(Level.REST_SPREAD).orElseThrow()).isBetween(0.06, 0.3);
        assertThat(answers.level(Level.REST_WHITENESS).orElseThrow()).isBetween(0.1, 0.55);
    }

    private static double mean(DesignAnswers answers, Question question) {
        return answers.accuracy(question).orElseThrow().mean();
    }

    @Test
    @Tag("slow")
    void theBaselineDoesAsWellAndAsBadlyAsOnPeople() {
        assertThat(accuracy(FEW)).isBetween(0.85, 0.985);
        assertThat(accuracy(FEW.with("test.shift.aroundMm=32"))).isBetween(0.2, 0.65);
    }

    /** The training sets the level; people work somewhat harder or less hard in the test. */
    @Test
    @Tag("slow")
    void noiseHasItsStatedLevelOverTheGesturesOfEachRecording() {
        for (SimulatedRecording recording :
                Cohort.of(FEW.with("noise.snrDb=16"), STORE).recordings()) {
            Block signal = recording.open().readAll();
            Block clean = recording.take().clean().readAll();
            double power = 0;
            double noise = 0;
            for (Segment hold : recording.take().schedule().gestures()) {
                for (int i = 8 * (int) (1000 * hold.startS()); i < 8 * (int) (1000 * hold.endS()); i++) {
                    power += Math.pow(clean.values()[i], 2);
                    noise += Math.pow(signal.values()[i] - clean.values()[i], 2);
                }
            }
            assertThat(10 * Math.log10(power / noise))
                    .as(recording.name())
                    .isCloseTo(16, within(recording.role() == Role.TRAIN ? 1.0 : 3.0));
        }
    }

    private static double accuracy(Scenario scenario) {
        return new Runner(scenario, STORE)
                .measure(WORKERS)
                .measurement(GestureMetrics.WINDOW_ACCURACY)
                .value();
    }
}
