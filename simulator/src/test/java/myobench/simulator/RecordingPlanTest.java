package myobench.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Seed;
import myobench.signals.Source;
import myobench.signals.Spectrum;
import myobench.simulator.conductor.Tissue;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingPlanTest {
    private static final String[] TROUBLED = {
        "task.durationS=0.6",
        "noise.snrDb=10",
        "noise.electrodeUv=3",
        "noise.mains.amplitudeUv=20",
        "physiology.fatigue.slowingPerMin=10",
        "shift.slip={aroundMm: 2, durationS: 0.1}",
        "faults={sweat: {level: 1, riseS: 0.2, driftUvPerMin: 900}, motion: {amplitudeUv: 50}, ecg: {amplitudeUv: 30, perMin: 200},"
                + " wander: {amplitudeUv: 9}, intermittentContact: {perMin: 300}, droppedSamples: {perMin: 300, durationS: 0.01},"
                + " saturation: {channels: 2, atS: 0.2, durationS: 0.05}, crosstalk: 0.1, clockErrorPpm: 5000}"
    };

    @Property(tries = 6, seed = "2")
    void blockSizeChangesNothing(@ForAll @IntRange(min = 1, max = 700) int blockSamples) {
        RecordingPlan take = Rig.take(TROUBLED);
        CleanRecording clean = take.cleanRecording();
        Source skin = clean.atTheSkin(clean.performance(), Observer.NONE, blockSamples);
        assertThat(skin.through(skin.layout(), take.frontEnd()::process)
                        .readAll()
                        .values())
                .isEqualTo(take.signal().readAll().values());
    }

    @Property(tries = 4, seed = "3")
    void humMovesNoFiring(@ForAll @IntRange(min = 1, max = 500) int humUv) {
        RecordingPlan humming = Rig.take("noise.mains.amplitudeUv=" + humUv, "noise.snrDb=5");
        assertThat(Rig.firings(humming)).isNotEmpty().isEqualTo(Rig.firings(Rig.take()));
    }

    /** The files alone must explain the signal: each MUAP, moved to its firings by linear interpolation. */
    @Test
    void truthRebuildsTheSignal(@TempDir Path folder) throws IOException {
        RecordingPlan take = Rig.take("amplifier.rateHz=8000");
        JsonNode truth = Rig.truth(take, folder);
        byte[] file = Files.readAllBytes(folder.resolve("muaps.npy"));
        FloatBuffer muaps = ByteBuffer.wrap(file, 128, file.length - 128)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        double[] clean = take.clean().readAll().channel(3);
        double[] rebuilt = new double[clean.length];
        int length = muaps.remaining() / truth.get("units").size() / 8;
        for (int u = 0; u < truth.get("units").size(); u++) {
            for (JsonNode firing : truth.get("units").get(u).get("firingsS")) {
                double start = (firing.asDouble() + truth.get("waveshapeStartS").asDouble()) * 8000;
                for (int i = (int) Math.max(0, Math.ceil(start)); i < Math.min(clean.length, start + length - 1); i++) {
                    int at = (u * length + (int) (i - start)) * 8 + 3;
                    rebuilt[i] += muaps.get(at) + (i - start) % 1 * (muaps.get(at + 8) - muaps.get(at));
                }
            }
        }
        assertThat(Rig.correlation(clean, rebuilt)).isGreaterThan(0.995);
        assertThat(Rig.rms(rebuilt)).isCloseTo(Rig.rms(clean), withinPercentage(2));
        assertThat(folder.resolve("scratch")).doesNotExist();
    }

    @Test
    void longTrainsComeBackWholeFromTheScratchFile(@TempDir Path folder) throws IOException {
        RecordingPlan take = Rig.take("task.durationS=70", "amplifier.rateHz=200", "task.effort=0.3");
        List<Double> fired =
                Rig.firings(take).get(0).stream().filter(timeS -> timeS < 70).toList();
        JsonNode written = Rig.truth(take, folder).get("units").get(0).get("firingsS");
        assertThat(written.size()).isEqualTo(fired.size()).isGreaterThan(1000);
        for (int i = 0; i < fired.size(); i++) {
            assertThat(written.get(i).asDouble()).isCloseTo(fired.get(i), within(1.1e-6));
        }
    }

    @Test
    void amplitudeGrowsWithForce() {
        double[] levels = DoubleStream.of(0.05, 0.2, 0.5, 1)
                .map(effort -> Rig.rms(Rig.signal("task.effort=" + effort).values()))
                .toArray();
        for (int i = 1; i < levels.length; i++) {
            assertThat(levels[i]).isGreaterThan(1.15 * levels[i - 1]);
        }
    }

    @Test
    void medianFrequencyFallsWithConductionVelocity() {
        double fresh = Spectrum.of(Rig.signal("task.durationS=8"), 2000, 512).medianHz();
        double tired = Spectrum.of(Rig.signal("task.durationS=8", "physiology.fatigue.slowing=0.3"), 2000, 512)
                .medianHz();
        assertThat(tired / fresh).isCloseTo(0.7, within(0.06));
        Block tiring = Rig.signal("task.durationS=12", "task.effort=0.6", "physiology.fatigue.slowingPerMin=3");
        assertThat(Spectrum.of(tiring.slice(18_000, 24_000), 2000, 512).medianHz())
                .isLessThan(0.9 * Spectrum.of(tiring.slice(0, 6000), 2000, 512).medianHz());
    }

    @ParameterizedTest
    @CsvSource({
        "ramp, 0.5, 0.5",
        "ramp, 0.9, 0.9",
        "trapezoid, 0.5, 1",
        "triangle, 0.25, 0.5",
        "stairs, 0.65, 0.75",
        "sine, 0.375, 1"
    })
    void forceFollowsTheProfile(String profile, double progress, double level, @TempDir Path folder)
            throws IOException {
        JsonNode truth = Rig.truth(
                Rig.take(
                        "task={durationS: 20, effort: 0.6, profile: " + profile + "}",
                        "amplifier.rateHz=200",
                        "physiology.commonDrive=0"),
                folder);
        JsonNode force = truth.get("muscles").get(0).get("force");
        int middle = (int) (progress * 20 / truth.get("forceStepS").asDouble());
        assertThat(IntStream.range(middle - 5, middle + 6)
                        .mapToDouble(i -> force.get(i).asDouble())
                        .average()
                        .orElseThrow())
                .isCloseTo(0.6 * level, within(0.05));
    }

    @Test
    void toneAndCoContractionRecruitOtherMuscles() {
        assertThat(Rig.firings(Rig.take()).keySet()).allMatch(id -> id < 60);
        long atRest = Rig.firings(Rig.take("behaviour.restingTone=0.005")).keySet().stream()
                .filter(id -> id >= 60)
                .count();
        long braced = Rig.firings(Rig.take("behaviour.coContraction=0.5")).keySet().stream()
                .filter(id -> id >= 60)
                .count();
        assertThat(atRest).isPositive().isLessThan(braced);
    }

    @Test
    void aShiftMovesElectrodesOverTheSameMuscle() {
        Block still = Rig.signal();
        assertThat(Rig.signal("shift.alongMm=5").channel(0)).containsExactly(still.channel(1), within(0.01));
        Block one = Rig.signal("shift={aroundMm: 15, channels: 2}");
        assertThat(one.channel(0)).containsExactly(still.channel(0), within(0.01));
        assertThat(Rig.correlation(one.channel(1), still.channel(1))).isLessThan(0.9);
        assertThat(Rig.correlation(Rig.signal("shift.rotationDeg=180").channel(0), still.channel(7)))
                .isCloseTo(-1, within(1e-4));
    }

    @Test
    void aSlipGoesFromOnePlacementToAnother() {
        Block slipping = Rig.signal("shift.slip={aroundMm: 8, atS: 0.5, durationS: 0.3}");
        assertThat(slipping.slice(0, 980).values())
                .isEqualTo(Rig.signal().slice(0, 980).values());
        assertThat(slipping.slice(2400, 4000).values())
                .containsExactly(
                        Rig.signal("shift.aroundMm=8").slice(2400, 4000).values(), within(0.01));
    }

    @Test
    void usersDefineMusclesGesturesAndPositions() {
        Block signal = Rig.signal(
                "muscles.mine={angleDeg: 90, widthDeg: 20, endPlateMm: 100, units: 20}",
                "gestures.pinch.muscles.mine=1",
                "task.labels=pinch",
                "electrodes={layout: custom, channels: 2, positions: [{angleDeg: 90, alongMm: 120}, {angleDeg: 270, alongMm: 120}]}");
        assertThat(Rig.rms(signal.channel(0))).isGreaterThan(10 * Rig.rms(signal.channel(1)));
    }

    @Test
    void subjectsDifferAndASeedFixesEach() {
        Setup setup = Rig.setup("body.variation=1");
        Tissue first = new Subject(setup, new Seed(1), new Store(1, false))
                .take(setup, "any")
                .anatomy()
                .tissue();
        Tissue second = new Subject(setup, new Seed(2), new Store(1, false))
                .take(setup, "any")
                .anatomy()
                .tissue();
        assertThat(new Subject(setup, new Seed(1), new Store(1, false))
                        .take(setup, "any")
                        .anatomy()
                        .tissue())
                .isEqualTo(first);
        assertThat(second.fatMm()).isNotEqualTo(first.fatMm());
        assertThat(second.radiusMm()).isNotEqualTo(first.radiusMm());
    }
}
