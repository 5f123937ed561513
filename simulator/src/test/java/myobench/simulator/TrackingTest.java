package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Documents;
import myobench.signals.Seed;
import myobench.signals.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackingTest {

    private static RecordingPlan take(String keys) {
        Setup setup = Setup.read(Documents.parse("test", "body: {conductor: simple}\n" + keys));
        return new Subject(setup, new Seed(3), new Store(10, false)).take(setup, "test");
    }

    @Test
    void everyDirectionComesAloneAndEveryPairInAllFourWays() {
        List<String> labels = take("task: {kind: tracking, repetitions: 4}").schedule().gestures().stream()
                .map(Segment::label)
                .toList();

        assertThat(labels.stream().filter(label -> !label.contains("+")).distinct())
                .hasSize(8);
        assertThat(labels.stream().filter(label -> label.contains("+")))
                .hasSize(6 * 4)
                .doesNotHaveDuplicates();
        assertThat(take("task: {kind: tracking, together: 1}").schedule().gestures())
                .hasSize(8 * 4);
        assertThat(take("task: {kind: tracking, together: 4, repetitions: 1}")
                        .schedule()
                        .gestures())
                .hasSize(8 + 6 + 4 + 1);
    }

    @Test
    void theMusclesAchieveWhatIsIntendedALittleLater() {
        RecordingPlan take =
                take("task: {kind: tracking, targets: [flexion, grip], repetitions: 1, holdS: 2.5, restS: 1}");
        TrackedValues values = take.tracked().orElseThrow();

        for (Segment movement : take.schedule().gestures()) {
            int middle = (int) Math.round((movement.startS() + movement.endS()) / 2 / values.stepS());
            int sign = movement.label().contains("wrist-flexion")
                    ? 1
                    : movement.label().contains("wrist-extension") ? -1 : 0;
            double asked = values.intended().get(middle, 0);
            assertThat(sign == 0 ? 0.5 + asked : sign * asked)
                    .as(movement.label())
                    .isBetween(0.5, sign == 0 ? 0.5 : 1);
            assertThat(values.achieved().get(middle + 15, 0))
                    .as(movement.label())
                    .isCloseTo(asked, within(0.35));
        }
        double[] intended = values.intended().channel(1);
        double[] achieved = values.achieved().channel(1);
        double[] later = Arrays.copyOfRange(achieved, 5, achieved.length + 5);
        assertThat(Rig.correlation(intended, later)).isGreaterThan(Math.max(0.9, Rig.correlation(intended, achieved)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "targets: [flexon] | did you mean flexion",
                "axes: {grip: [grip, wrist-flexion]} | task.axes.grip",
                "axes: {grip: [fist]} | task.axes.grip"
            })
    void anAxisThatCannotBeTrackedIsRefused(String keys, String message) {
        assertThatThrownBy(() -> take("task: {kind: tracking, " + keys + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
