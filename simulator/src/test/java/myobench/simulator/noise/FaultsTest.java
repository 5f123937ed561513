package myobench.simulator.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Spectrum;
import myobench.simulator.RecordingPlan;
import myobench.simulator.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
    private static final String HUM = "noise.mains.amplitudeUv=10";

    private static double humUv(Block added, double frequencyHz) {
        return Rig.rms(IntStream.range(0, added.channels())
                .mapToDouble(c -> Rig.tone(added.channel(c), frequencyHz / 2000))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-10, 16, 40})
    void whiteNoiseGivesTheStatedSnr(double snrDb) {
        double noise = Rig.rms(Rig.added("noise.snrDb=" + snrDb).values());
        assertThat(20 * Math.log10(Rig.rms(Rig.signal().values()) / noise)).isCloseTo(snrDb, within(0.2));
    }

    @Test
    void spikesHaveOneRateInGesturesAndAnotherAtRest() {
        RecordingPlan take = Rig.take(
                "task={kind: gestures, repetitions: 4, holdS: 1, restS: 1}",
                "noise.spikes={perMin: 6000, atRestPerMin: 1500, amplitudeUv: 1e5}",
                "amplifier.gain=1");
        Block signal = take.signal().readAll();
        Map<Boolean, Double> sharesWithSpike = IntStream.range(0, signal.samples())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> take.schedule().gestures().stream()
                                .anyMatch(hold -> i >= 2000 * hold.startS() && i < 2000 * hold.endS()),
                        Collectors.averagingDouble(i ->
                                Rig.rms(signal.slice(i, i + 1).values()) > 3000 ? 1 : 0)));
        assertThat(sharesWithSpike.get(true) * 2000 * 60).isCloseTo(6000, withinPercentage(15));
        assertThat(sharesWithSpike.get(false) * 2000 * 60).isCloseTo(1500, withinPercentage(25));
    }

    @Test
    void humHasItsAmplitudeAndHarmonics() {
        Block added = Rig.added(HUM, "noise.mains.frequencyHz=60");
        assertThat(humUv(added, 60)).isCloseTo(10, withinPercentage(3));
        assertThat(humUv(added, 180)).isCloseTo(2, withinPercentage(3));
        assertThat(humUv(added, 50)).isLessThan(0.1);
    }

    /** The leak is 10^(-CMRR/20) plus the mismatch times Z / Z_in: 3.16e-6 + 0.2 * 2e-5 for an ordinary wet contact. */
    @ParameterizedTest
    @CsvSource({
        "electrodes.mismatch=0, 3.162",
        "electrodes.mismatch=1, 23.16",
        "electrodes.impedanceKohm=200, 43.15",
        "amplifier.cmrrDb=80, 104",
        "amplifier.inputMohm=100, 43.15"
    })
    void humGetsInThroughMismatchAndFiniteCmrr(String setting, double leakPpm) {
        assertThat(humUv(Rig.added(HUM, setting), 50)).isCloseTo(10 * leakPpm / 7.162, withinPercentage(3));
    }

    @Test
    void electrodeNoiseHasEqualPowerInEachOctave() {
        Block added = Rig.added("noise.electrodeUv=5", "task.durationS=20", "amplifier.highPassHz=0");
        Spectrum spectrum = Spectrum.of(added, 2000, 4096);
        assertThat(spectrum.power(8, 16)).isCloseTo(spectrum.power(128, 256), withinPercentage(20));
        assertThat(Rig.rms(added.values())).isCloseTo(5, withinPercentage(8));
    }

    @Test
    void passBandIsThreeDecibelsDownAtItsCorners() {
        String band = "amplifier={highPassHz: 50, lowPassHz: 400}";
        assertThat(humUv(Rig.added(HUM, band), 50)).isCloseTo(10 / Math.sqrt(2), withinPercentage(3));
        assertThat(humUv(Rig.added(HUM, band, "noise.mains.frequencyHz=400"), 400))
                .isCloseTo(10 / Math.sqrt(2), withinPercentage(3));
    }

    @Test
    void converterClipsAndQuantises(@TempDir Path folder) throws IOException {
        RecordingPlan take = Rig.take("amplifier={bits: 4, gain: 50000, rangeV: 4}");
        assertThat(Arrays.stream(take.signal().readAll().values())
                        .map(value -> value + 0.0)
                        .distinct()
                        .sorted()
                        .toArray())
                .containsExactly(
                        IntStream.range(-8, 8).mapToDouble(count -> 10 * count).toArray(), within(1e-9));
        assertThat(Rig.truth(take, folder).get("faults").findValuesAsText("kind"))
                .contains("clipping");
    }

    @Test
    void wiringFaultsRearrangeTheChannels() {
        Block good = Rig.signal();
        Block bad = Rig.signal("faults={dead: [1], swapped: [2, 5], inverted: 7-8}");
        assertThat(bad.channel(0)).containsOnly(0);
        assertThat(bad.channel(1)).containsExactly(good.channel(4), within(1e-3));
        assertThat(bad.channel(4)).containsExactly(good.channel(1), within(1e-3));
        assertThat(Rig.correlation(bad.channel(7), good.channel(7))).isCloseTo(-1, within(1e-9));
        Block coupled = Rig.signal("faults.crosstalk=0.1");
        assertThat(coupled.get(900, 3))
                .isCloseTo(good.get(900, 3) + 0.1 * (good.get(900, 2) + good.get(900, 4)), within(1e-3));
    }

    @Test
    void liftOffTradesSignalForHum() {
        Block good = Rig.signal(HUM);
        Block lifted = Rig.signal(HUM, "faults.liftOff={channels: 3, atS: 1}");
        assertThat(lifted.channel(0)).isEqualTo(good.channel(0));
        assertThat(lifted.slice(0, 2000).values()).isEqualTo(good.slice(0, 2000).values());
        assertThat(Rig.tone(lifted.slice(2000, 4000).channel(2), 0.025)).isGreaterThan(500);
        assertThat(Rig.rms(Rig.signal("faults.liftOff={channels: 3, atS: 1}")
                        .slice(3000, 4000)
                        .channel(2)))
                .isLessThan(0.01);
    }

    @Test
    void intermittentContactComesAndGoes() {
        double share =
                Rig.rms(Rig.signal("faults.intermittentContact={channels: 3}").channel(2))
                        / Rig.rms(Rig.signal().channel(2));
        assertThat(share * share).isCloseTo(0.4, within(0.15));
    }

    @Test
    void sweatShuntsTheSignalOverTime() {
        Block wet = Rig.signal("faults.sweat={level: 1, riseS: 0.3}");
        Block dry = Rig.signal();
        assertThat(Rig.rms(wet.slice(0, 60).values()) / Rig.rms(dry.slice(0, 60).values()))
                .isGreaterThan(0.95);
        assertThat(Rig.rms(wet.slice(3000, 4000).values())
                        / Rig.rms(dry.slice(3000, 4000).values()))
                .isCloseTo(0.7, within(0.05));
    }

    @Test
    void driftAndWanderAreSlowAndTheHighPassRemovesThem() {
        Block drift = Rig.added("faults.sweat.driftUvPerMin=6000", "amplifier.highPassHz=0");
        assertThat(drift.get(3000, 0)).isCloseTo(3 * drift.get(1000, 0), withinPercentage(1));
        String wander = "faults.wander={amplitudeUv: 100, frequencyHz: 2}";
        assertThat(humUv(Rig.added(wander, "amplifier.highPassHz=0"), 2)).isCloseTo(70, withinPercentage(10));
        assertThat(humUv(Rig.added(wander), 2)).isLessThan(5);
    }

    @Test
    void heartBeatsAtItsRateAndHeight() {
        Block added =
                Rig.added("faults.ecg={amplitudeUv: 100, perMin: 60}", "task.durationS=10", "amplifier.highPassHz=0");
        assertThat(Arrays.stream(added.values()).max().orElseThrow()).isCloseTo(100, withinPercentage(2));
        double[] beats = added.channel(0);
        double half = Arrays.stream(beats).max().orElseThrow() / 2;
        assertThat(IntStream.range(1, beats.length)
                        .filter(i -> beats[i - 1] < half && beats[i] >= half)
                        .count())
                .isBetween(9L, 11L);
    }

    @Test
    void motionJoltsDryElectrodesMoreAtTheStartOfAMovement() {
        String motion = "faults.motion={amplitudeUv: 200, perMin: 0}";
        Block wet = Rig.added(motion);
        assertThat(Rig.rms(wet.slice(0, 400).values())).isGreaterThan(20);
        assertThat(Rig.rms(wet.slice(2000, 4000).values())).isLessThan(0.01);
        assertThat(Rig.rms(Rig.added(motion, "electrodes.kind=dry").values()))
                .isCloseTo(3 * Rig.rms(wet.values()), withinPercentage(1));
    }

    @Test
    void aPopStrikesTheChannelOfItsMarkAndDecays(@TempDir Path folder) throws IOException {
        String[] settings = {"amplifier.highPassHz=0", "faults.pops={amplitudeUv: 1000, perMin: 120, decayMs: 10}"};
        JsonNode mark = Rig.truth(Rig.take(settings), folder).at("/faults/0");
        int at = (int) (2000 * mark.get("startS").asDouble());
        int channel = mark.at("/channels/0").asInt() - 1;
        double[] with = Rig.signal(settings).slice(at + 20, at + 41).channel(channel);
        double[] without = Rig.signal(settings[0]).slice(at + 20, at + 41).channel(channel);

        assertThat(Math.abs(with[0] - without[0]) * Math.E).isBetween(600.0, 1700.0);
        assertThat((with[0] - without[0]) / (with[20] - without[20])).isCloseTo(Math.E, withinPercentage(3));
    }

    @Test
    void saturationHoldsTheRailAndDroppedSamplesTheLastValue() {
        assertThat(Rig.signal("faults.saturation={channels: 2, atS: 1, durationS: 0.1}")
                        .slice(2000, 2200)
                        .channel(1))
                .containsOnly(new double[] {10_000}, within(0.01));
        Block dropped = Rig.signal("faults.droppedSamples={atS: 1, durationS: 0.01}");
        Block good = Rig.signal();
        assertThat(dropped.slice(1999, 2020).channel(5)).containsOnly(good.get(1999, 5));
        assertThat(dropped.slice(2020, 4000).values())
                .isEqualTo(good.slice(2020, 4000).values());
    }

    @Test
    void aFastClockStretchesSignalHumAndTruthAlike() {
        String fast = "faults.clockErrorPpm=50000";
        assertThat(Rig.signal(fast).samples()).isEqualTo(4200);
        assertThat(humUv(Rig.added(fast, HUM), 50 / 1.05)).isCloseTo(10, withinPercentage(3));
        assertThat(Rig.firings(Rig.take(fast)).get(0).get(20))
                .isCloseTo(1.05 * Rig.firings(Rig.take()).get(0).get(20), within(1e-9));
    }

    /** The sensor is a divider of its plate's capacitance, 8.854e-3 * 300 / gap pF, against 2 pF. */
    @Test
    void nonContactSensorFollowsAWetElectrodeAndFadesWithItsGap() {
        double[] wet = Rig.signal().values();
        double[] near =
                Rig.signal("electrodes={kind: non-contact, airGapMm: 0.05}").values();
        assertThat(Rig.correlation(wet, near)).isGreaterThan(0.999);
        assertThat(Rig.rms(near) / Rig.rms(wet)).isCloseTo(53.1 / 55.1, within(0.02));
        assertThat(Rig.rms(Rig.signal("electrodes={kind: non-contact, airGapMm: 2}")
                                .values())
                        / Rig.rms(wet))
                .isBetween(0.2, 1.33 / 3.33);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "liftOff | faults.liftOff={channels: 3, atS: 0.1}",
                "intermittentContact | faults.intermittentContact.perMin=600",
                "saturation | faults.saturation.atS=0.1",
                "droppedSamples | faults.droppedSamples.perMin=600",
                "ecg | faults.ecg={amplitudeUv: 9, perMin: 200}",
                "motion | faults.motion.amplitudeUv=9",
                "pop | faults.pops={amplitudeUv: 9, perMin: 600}",
                "wander | faults.wander.amplitudeUv=9",
                "sweat | faults.sweat.level=0.5",
                "drift | faults.sweat.driftUvPerMin=9",
                "crosstalk | faults.crosstalk=0.1",
                "clockError | faults.clockErrorPpm=-9",
                "dead | faults.dead=1",
                "swapped | faults.swapped=1-2",
                "inverted | faults.inverted=1",
                "mains | noise.mains.amplitudeUv=1",
                "electrodeNoise | noise.electrodeUv=1",
                "impedance | electrodes.impedanceKohm=99",
                "mismatch | electrodes.mismatch=1",
                "shift | shift.alongMm=5",
                "slip | shift.slip.alongMm=1"
            })
    void everyFaultIsMarkedInTheTruth(String kind, String setting, @TempDir Path folder) throws IOException {
        List<String> kinds = Rig.truth(Rig.take("task.durationS=0.5", setting), folder)
                .get("faults")
                .findValuesAsText("kind");
        assertThat(kinds.stream().filter(each -> !each.equals("clipping")).distinct())
                .containsExactly(kind);
    }
}
