package myobench.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import myobench.system.model.Drift;
import myobench.system.model.Model;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CalibrationTest {
    private static final Model MODEL = Arm.BAND.train("lda", "", Arm.BAND.trials(4, 1));

    private static Drift drift(Model model, List<Trial> trials) {
        Drift drift = model.drift();
        trials.forEach(trial -> drift.watch().accept(trial.samples()));
        return drift;
    }

    @Property(tries = 25)
    void findsAnyTurnWithoutLabels(@ForAll @IntRange(min = -170, max = 170) int turnDeg) {
        Arm today = Arm.BAND.turned(turnDeg);
        Model calibrated = MODEL.calibrate(Arm.unlabelled(today.trials(2, 2)), true, "today.csv");
        assertThat(calibrated.turnDeg().orElseThrow()).isCloseTo(turnDeg, within(6.0));
        assertThat(Arm.accuracy(calibrated, today.trials(2, 3))).isEqualTo(1);
    }

    @Example
    void cutsOneUnlabelledRecordingIntoItsGestures() {
        Arm today = Arm.BAND.turned(110);
        Trial whole = new Trial(Trial.UNLABELLED, Arm.joined(today.trials(2, 2)));
        assertThat(Arm.accuracy(MODEL, today.trials(2, 3))).isLessThan(0.6);
        assertThat(Arm.accuracy(MODEL.calibrate(List.of(whole), true, "today.csv"), today.trials(2, 3)))
                .isEqualTo(1);
    }

    @Example
    void oneLabelledGestureIsEnoughToTurnTheOthers() {
        Arm today = Arm.BAND.turned(90);
        Model calibrated = MODEL.calibrate(today.trials(1, 2).subList(1, 2), true, "today.csv");
        assertThat(Arm.accuracy(calibrated, today.trials(2, 3))).isEqualTo(1);
    }

    @Example
    void labelsAdaptToSomeoneWhoseMusclesLieElsewhere() {
        UnaryOperator<double[]> mirror = s -> new double[] {s[4], s[3], s[2], s[1], s[0], s[7], s[6], s[5]};
        List<Trial> test = Arm.changed(Arm.BAND.trials(2, 3), mirror);
        Model calibrated = MODEL.calibrate(Arm.changed(Arm.BAND.trials(2, 2), mirror), false, "today.csv");
        assertThat(Arm.accuracy(MODEL, test)).isLessThan(0.8);
        assertThat(Arm.accuracy(calibrated, test)).isEqualTo(1);
    }

    @Example
    void warnsOfATurnUntilCalibrated() {
        List<Trial> turned = Arm.BAND.turned(50).trials(2, 2);
        assertThat(drift(MODEL, Arm.BAND.trials(2, 2)).warning()).isEmpty();
        assertThat(drift(MODEL, turned).warning().orElseThrow()).contains("unlike anything in training");
        Model calibrated = MODEL.calibrate(Arm.BAND.turned(50).trials(1, 3), true, "today.csv");
        assertThat(drift(calibrated, turned).warning()).isEmpty();
    }

    @Example
    void refusesPureRestAndUnknownLabels() {
        List<Trial> rest = Arm.BAND.trials(1, 2).subList(0, 1);
        assertThatThrownBy(() -> MODEL.calibrate(Arm.unlabelled(rest), true, "today.csv"))
                .hasMessageStartingWith("today.csv: cannot calibrate lda: the trials hold no gesture");
        assertThatThrownBy(() ->
                        MODEL.calibrate(List.of(new Trial("fist", rest.get(0).samples())), true, "today.csv"))
                .hasMessageContaining("training never saw the label fist");
    }
}
