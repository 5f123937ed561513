package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Block;
import myobench.simulator.body.MotorUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovingMusclesTest {
    /** The rig's biceps stands in for a flexor of the wrist. */
    private static RecordingPlan flexor(String... settings) {
        return Rig.take(Stream.concat(Stream.of("muscles.biceps.wristArmMm=30"), Stream.of(settings))
                .toArray(String[]::new));
    }

    private static double[] clean(RecordingPlan plan, double fromS, double toS) {
        return plan.clean()
                .readAll()
                .slice((int) (2000 * fromS), (int) (2000 * toS))
                .values();
    }

    /** The RMS of the difference, as a share of the expected signal's. */
    private static double error(double[] found, double[] expected) {
        return Rig.rms(IntStream.range(0, found.length)
                        .mapToDouble(i -> found[i] - expected[i])
                        .toArray())
                / Rig.rms(expected);
    }

    /** With the arm down, an average subject's muscles slide 3 mm back around the limb and 6 mm along it. */
    @Test
    void slidingMusclesAreElectrodesThatShiftTheOtherWay() {
        double[] slid = clean(Rig.take("body.posture=down", "body.postureLoad=0"), 0, 1);
        assertThat(error(slid, clean(Rig.take("shift.aroundMm=3", "shift.alongMm=-6"), 0, 1)))
                .isLessThan(1e-4);
        assertThat(error(slid, clean(Rig.take(), 0, 1))).isGreaterThan(0.5);
    }

    /** The triceps lies at the back, which is the upper side overhead, and the biceps opposite. */
    @Test
    void gravityLoadsTheMusclesOfTheUpperSide(@TempDir Path folder) throws IOException {
        JsonNode muscles = Rig.truth(
                        Rig.take(
                                "body.posture=overhead",
                                "body.postureLoad=3",
                                "behaviour.subjectSpread=0",
                                "muscles.triceps.units=60",
                                "task.durationS=4"),
                        folder)
                .path("muscles");
        assertThat(muscles.valueStream()
                        .map(muscle -> muscle.path("force")
                                .valueStream()
                                .mapToDouble(JsonNode::asDouble)
                                .average()
                                .orElseThrow()))
                .satisfiesExactly(
                        biceps -> assertThat(biceps).isCloseTo(0.2, within(0.03)),
                        brachialis -> assertThat(brachialis).isZero(),
                        triceps -> assertThat(triceps).isCloseTo(3 * 0.03, within(0.02)));
    }

    /** A moment arm of 30 mm at 60 degrees takes 31.4 mm from fibres of 160. */
    @Test
    void flexionShortensFibresAndMovesTheirEndPlatesByHalfAsMuch() {
        RecordingPlan bent = flexor("body.wrist.angleDeg=60");
        MotorUnit before = flexor().anatomy().units().get(30);
        MotorUnit after = bent.anatomy().units().get(30);
        assertThat(after.upperTendonMm()).isEqualTo(before.upperTendonMm());
        assertThat((after.lowerTendonMm() - after.upperTendonMm()) / (before.lowerTendonMm() - before.upperTendonMm()))
                .isCloseTo(1 - 10 * Math.PI / 160, within(1e-9));
        assertThat(bent.anatomy().muscle("biceps").endPlateMm()).isCloseTo(160 - 5 * Math.PI, within(1e-9));
        // The wave starts further from the electrodes, and so arrives later by that distance over its velocity.
        double laterMs = (peakSample(bent.muap(after, 80)) - peakSample(flexor().muap(before, 80))) / 2.0;
        assertThat(laterMs).isCloseTo((before.endPlateMm() - after.endPlateMm()) / before.velocityMps(), within(0.6));
    }

    private static int peakSample(Block muap) {
        double[] values = muap.channel(1);
        double lowest = Arrays.stream(values).min().orElseThrow();
        return IntStream.range(0, values.length)
                .filter(i -> values[i] == lowest)
                .findFirst()
                .orElseThrow();
    }

    /** The swing is within 2.5 degrees of its ends for 0.22 s either side of 1 s and of 3 s. */
    @Test
    void muapsFollowASwingingWristAndTheTruthHasItsAngle(@TempDir Path folder) throws IOException {
        RecordingPlan swinging = flexor("task.durationS=4", "body.wrist.swingDeg=40");
        RecordingPlan flexed = flexor("task.durationS=4", "body.wrist.angleDeg=40");
        RecordingPlan extended = flexor("task.durationS=4", "body.wrist.angleDeg=-40");
        assertThat(error(clean(swinging, 1, 1.2), clean(flexed, 1, 1.2))).isLessThan(0.01);
        assertThat(error(clean(swinging, 3, 3.2), clean(extended, 3, 3.2))).isLessThan(0.01);
        assertThat(error(clean(swinging, 3, 3.2), clean(flexed, 3, 3.2))).isGreaterThan(0.5);
        assertThat(Rig.truth(flexor("task.durationS=0.6", "body.wrist.swingDeg=40"), folder)
                        .at("/wristDeg/10")
                        .asDouble())
                .isCloseTo(40 * Math.sqrt(0.5), within(1e-4));
    }

    @Test
    void aStepOfAScriptMovesTheArmAndTheNextBringsItBack() {
        String steps =
                "task.script=[{do: biceps-alone, forS: 1}, {do: biceps-alone, forS: 1%s}, {do: biceps-alone, forS: 1}]";
        RecordingPlan moved =
                flexor("task.kind=script", "body.postureLoad=0", steps.formatted(", posture: across, wristDeg: 30"));
        RecordingPlan still = flexor("task.kind=script", steps.formatted(""));
        RecordingPlan held = flexor(
                "task.kind=script",
                "body.postureLoad=0",
                "body.posture=across",
                "body.wrist.angleDeg=30",
                steps.formatted(""));
        assertThat(clean(moved, 0, 1)).isEqualTo(clean(still, 0, 1));
        assertThat(error(clean(moved, 1.7, 2), clean(held, 1.7, 2))).isLessThan(0.01);
        assertThat(error(clean(moved, 1.7, 2), clean(still, 1.7, 2))).isGreaterThan(0.5);
        assertThat(error(clean(moved, 2.7, 3), clean(still, 2.7, 3))).isLessThan(0.01);
    }
}
