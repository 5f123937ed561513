package myobench.hardware.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import myobench.documents.BadInputException;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Rig;
import myobench.hardware.link.DeviceException;
import myobench.scoring.Measurement;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"bitalino, 1000, 150, 3000", "cyton, 250, 30, -800", "spikershield, 5025, 150, 100"})
    void aMinuteStaysAlignedWithinASampleThoughTheClockDrifts(String device, double rateHz, double hz, double ppm) {
        // Clicks: short bursts of a tone, one every second. Each one's centre of energy is known.
        Signal clicks = new Signal(2000, 1, 60, (channel, timeS) -> {
            double fromCentreS = timeS % 1 - 0.5;
            return 800 * Math.exp(-Math.pow(fromCentreS * hz / 2, 2)) * Math.cos(2 * Math.PI * hz * fromCentreS);
        });
        try (Rig rig = rig(device, "faults.clockErrorPpm=" + ppm, "faults.delayMs=80", "output.rateHz=8000")) {
            Replay replay = new Replay(rig, 1, notes::add);
            double[] heard = replay.through(clicks.get()).readAll().values();
            assertThat(heard).hasSize(120_000);
            for (int second = 0; second < 60; second++) {
                double energy = 0;
                double moment = 0;
                for (int i = -200; i <= 200; i++) {
                    energy += Math.pow(heard[2000 * second + 1000 + i], 2);
                    moment += Math.pow(heard[2000 * second + 1000 + i], 2) * i / 2000;
                }
                // The shield's sample is a fifth of the delay that its own filters give a burst.
                assertThat(moment / energy).isCloseTo(0, within(Math.max(1 / rateHz, 0.0005)));
            }
            assertThat(value(replay, "clockErrorPpm")).isCloseTo(ppm, within(2.0));
            assertThat(value(replay, "delayMs")).isBetween(80.0, 100.0);
        }
    }

    @Test
    void channelsPlayedInTurnsAndPiecesComeBackInTheirPlacesWithNoSeam() {
        Signal tones = new Signal(
                500, 5, 9.3, (channel, timeS) -> 300 * (channel + 1) * Math.sin(2 * Math.PI * (3 + channel) * timeS));
        try (Rig rig = rig("cyton", "output.memoryPoints=50000", "output.rateHz=5000", "faults.clockErrorPpm=900")) {
            assertThat(rig.longestPayloadS()).isEqualTo(5);
            Block heard = new Replay(rig, 0.5, notes::add).through(tones.get()).readAll();
            Block sent = tones.get().readAll();
            assertThat(heard.samples()).isEqualTo(sent.samples());
            // At 7 Hz the converter takes 0.4 % off. The signal's own ends are abrupt.
            assertThat(heard.slice(50, 4600).values())
                    .containsExactly(sent.slice(50, 4600).values(), within(8.0));
        }
    }

    @Test
    void anAmplifierWithNoScaleIsScaledByTheSyncPattern() {
        Signal tone = new Signal(2000, 1, 1, (channel, timeS) -> 400 * Math.sin(2 * Math.PI * 120 * timeS));
        try (Rig rig = rig("spikershield")) {
            Block heard = new Replay(rig, 1, notes::add).through(tone.get()).readAll();
            assertThat(Math.sqrt(2 * StatUtils.variance(heard.values()))).isCloseTo(400, withinPercentage(8));
        }
    }

    @Test
    void aSignalThatWouldClipIsRefusedWithAScaleThatFits() {
        // At a quarter of the rate, the samples show only 0.707 of the peak that lies between them.
        Signal tone = new Signal(1000, 1, 1, (channel, timeS) -> 2000 * Math.sin(2 * Math.PI * (250 * timeS + 0.125)));
        try (Rig rig = rig("bitalino", "output.limitV=5")) {
            assertThatThrownBy(() -> new Replay(rig, 1, notes::add).check("tone", List.of(tone), false))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageMatching("tone puts 2\\d{3} uV on input 1, which clips at 1632 uV.*--scale 0.5\\d?, .*");
            Replay shrunk = new Replay(rig, 1, notes::add);
            shrunk.check("tone", List.of(tone), true);
            assertThat(StatUtils.max(shrunk.through(tone.get()).readAll().values()))
                    .isGreaterThan(1300);
            assertThat(value(shrunk, "clippedSamples")).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"cyton, 1", "bitalino, 0"})
    void aBandThatCannotCarryTheSignalIsWarnedOf(String device, int warnings) {
        Signal tones = new Signal(
                1000,
                1,
                2,
                (channel, timeS) -> 100 * Math.sin(80 * Math.PI * timeS) + 200 * Math.sin(300 * Math.PI * timeS));
        try (Rig rig = rig(device)) {
            new Replay(rig, 1, notes::add).check("tones", List.of(tones), false);
        }
        assertThat(notes).hasSize(warnings).allMatch(note -> note.contains("0 to 65 Hz holds only 20 %"));
    }

    @Test
    void aDeadInputIsWarnedOfAndABenchThatShowsNothingFails() {
        Signal quiet = new Signal(1000, 2, 1, (channel, timeS) -> 0);
        try (Rig rig = rig("bitalino", "faults.deadInputs=[2]")) {
            new Replay(rig, 1, notes::add).through(quiet.get()).readAll();
        }
        assertThat(notes).containsExactly("warning: input 2 did not show the sync pattern; check its lead");
        try (Rig rig = rig("bitalino", "faults.gain=0")) {
            assertThatThrownBy(() ->
                            new Replay(rig, 1, notes::add).through(quiet.get()).readAll())
                    .isInstanceOf(DeviceException.class);
        }
    }

    private Rig rig(String device, String... settings) {
        return Rig.open(Bench.load("emulated-" + device, settings), notes::add);
    }

    private static double value(Replay replay, String name) {
        return Measurement.toJson(replay.log().measurements())
                .path(name)
                .path("value")
                .asDouble(Double.NaN);
    }

    private record Signal(
            double rateHz, int channels, double durationS, java.util.function.ToDoubleBiFunction<Integer, Double> uv)
            implements Supplier<Source> {
        @Override
        public Source get() {
            Block all = Block.zeros((int) Math.round(rateHz * durationS), channels);
            Arrays.setAll(all.values(), i -> uv.applyAsDouble(i % channels, Math.floorDiv(i, channels) / rateHz));
            return Source.of(new Layout(rateHz, channels), all);
        }
    }
}
