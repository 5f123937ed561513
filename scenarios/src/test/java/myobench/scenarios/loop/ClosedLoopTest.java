package myobench.scenarios.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.ToDoubleFunction;
import myobench.documents.BadInputException;
import myobench.reports.Findings;
import myobench.scenarios.Cohort;
import myobench.scenarios.ModelCache;
import myobench.scenarios.RunContext;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Role;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.signals.Seed;
import myobench.simulator.Subject;
import myobench.system.model.Model;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedLoopTest {
    /** One subject with their model, who plays under several conditions. */
    private static final class Rig {
        private final String name;
        private final Subject subject;
        private final Model model;

        Rig(String name) {
            this.name = name;
            Scenario scenario = Scenario.load(name, "subjects=1");
            Cohort cohort = Cohort.of(scenario);
            subject = cohort.subjects().get(0);
            model = ModelCache.small()
                    .train(cohort.dataset().where(row -> row.role() == Role.TRAIN), scenario.system(), 1)
                    .model();
        }

        /** The mean of the task's first gauge. */
        double score(String... settings) {
            Scenario scenario = Scenario.load(name, settings);
            VirtualUser user = new VirtualUser(
                    "1", subject, scenario.test(), scenario.section(Control.KEY, Control.class), new Seed(1));
            ControlTask task = user.control().task().start(user, model);
            user.play(task);
            return task.attempts().stream()
                    .mapToDouble(scores -> scores[0])
                    .average()
                    .orElseThrow();
        }
    }

    @ParameterizedTest
    @CsvSource({"pointer, -1", "typing, 1", "flight, 1"})
    @Tag("slow")
    void aLongerDelayOrAWorseSignalGivesAWorseScore(String scenario, int worseSign) {
        Rig rig = new Rig(scenario);
        double usual = rig.score();
        assertThat(rig.score()).as("a second run").isEqualTo(usual);
        for (String harm : List.of("control.delayMs=2000", "test.noise.snrDb=0")) {
            assertThat(worseSign * (rig.score(harm) - usual)).as(harm).isGreaterThan(0.15 * usual);
        }
    }

    /** One target is given up after 1 s. */
    @Test
    void aFaultThatTheLoopNeverReachesIsRefused() {
        Scenario scenario = Scenario.load(
                "pointer",
                "subjects=1",
                "system.recognizer=lda",
                "task.repetitions=2",
                "control.pointing={targets: 1, drags: 0, timeoutS: 1}",
                "test.faults.liftOff.atS=5");
        assertThatThrownBy(() -> loop(scenario))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("test.faults.liftOff.atS is 5, but the longest closed loop lasts 1");
    }

    @Test
    @Tag("slow")
    void aCalibrationLetsTheUserPointWithATurnedBand() {
        ToDoubleFunction<String> completion = calibration -> {
            Scenario scenario = Scenario.load(
                    "pointer",
                    "subjects=1",
                    "system.recognizer=lda",
                    "test.shift.aroundMm=42",
                    "system.calibration=" + calibration);
            return loop(scenario).measurements().get(1).value();
        };
        assertThat(completion.applyAsDouble("ring")).isGreaterThan(completion.applyAsDouble("none") + 0.3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            armband  | control.task=flying                     | needs the gestures left, right, up, down
            typing   | task.labels=[1, 2, 7, 8, 0, 9, 3, 6, 4] | needs the gestures 5, enter
            typing   | control.typing.digits=12a               | expected 1 to 200 digits
            pointer  | task.labels=[grip, open]                | needs 3 or more gestures
            pointer  | control.pointing.widthMm=120            | expected less than distanceMm
            pointer  | control.delay=3                         | did you mean delayMs?
            array    | control.task=pointing                   | needs gestures to train on
            """)
    void aTaskThatCannotBeDoneIsRefusedBeforeAnyWork(String scenario, String setting, String message) {
        assertThatThrownBy(() -> new Runner(Scenario.load(scenario, setting)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static Findings loop(Scenario scenario) {
        return new ControlStudy()
                .plan(scenario)
                .orElseThrow()
                .work()
                .apply(new RunContext(scenario, Cohort.of(scenario), new Workers(1, Progress.NONE), false));
    }
}
