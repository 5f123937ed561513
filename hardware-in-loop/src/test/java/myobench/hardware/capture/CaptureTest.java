package myobench.hardware.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Gap;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.emulator.Faults;
import myobench.hardware.link.DeviceException;
import myobench.signals.Block;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"cyton, 0.04", "cyton, 1.5", "bitalino, 0.01", "bitalino, 0.7", "bitalino, 3.001"})
    void aGapKeepsItsLengthAndHoldsTheLastValue(String device, double lostS) {
        Block whole = connect(device, "toneUv=500").start(6000).readAll();
        Capture capture = connect(device, "toneUv=500", "silentAtS=0.9999", "silentForS=" + lostS)
                .start(6000);
        Block broken = capture.readAll();
        int from = (int) capture.layout().sampleAt(1);
        int to = (int) capture.layout().sampleAt(1 + lostS);
        assertThat(capture.gaps()).containsExactly(new Gap(from, (long) to - from));
        assertThat(broken.slice(from, to).channel(0)).containsOnly(whole.get(from - 1, 0));
        assertThat(Arrays.mismatch(
                        broken.slice(to, 6000).values(), whole.slice(to, 6000).values()))
                .isEqualTo(-1);
    }

    @Test
    void withNoCounterTheComputersClockGivesALongGap() {
        Capture capture = connect("spikershield", "silentAtS=1", "silentForS=2").start(40_000);
        capture.readAll();
        assertThat(capture.gaps()).hasSize(1);
        assertThat(capture.lostSamples() / capture.layout().rateHz()).isCloseTo(2, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cyton", "bitalino", "spikershield"})
    void samplesThatComeLateInBurstsAreNotLost(String device) {
        Amplifier amplifier = connect(device, "burstMs=700");
        Capture capture = amplifier.start(amplifier.specification().layout().sampleAt(4));
        capture.readAll();
        assertThat(capture.gaps()).isEmpty();
    }

    @Test
    void theMeasuredRateShowsAWrongClock() {
        Capture capture = connect("bitalino", "clockErrorPpm=5000").start(20_000);
        capture.readAll();
        assertThat(capture.measuredRateHz()).isCloseTo(1005, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "cyton, bdf, 200000", "cyton, csv, 200000", "bitalino, bdf, 1700", "bitalino, csv, 1700",
        "spikershield, bdf, 3000", "spikershield, csv, 3000", "sound, bdf, 7000", "sound, csv, 7000"
    })
    void aFileKeepsEveryCountFromRailToRailAndMarksItsGaps(String device, String extension, int noiseUv) {
        String[] faults = {"noiseUv=" + noiseUv, "droppedBytes=" + (device.equals("sound") ? 0 : 0.002)};
        Block expected = connect(device, faults).start(1234).readAll();
        Amplifier amplifier = connect(device, faults);
        Capture capture = amplifier.start(1234);
        Path file = folder.resolve("new/capture." + extension);
        new Recorder(file).record(capture, amplifier.specification());

        Scale scale = amplifier.specification().scales().get(0);
        assertThat(expected.channel(0)).contains(scale.value(scale.lowest()), scale.value(scale.highest()));
        try (Source source = Recordings.open(file, null, "")) {
            assertThat(source.layout().rateHz()).isCloseTo(capture.layout().rateHz(), withinPercentage(1e-3));
            assertThat(source.readAll().values()).containsExactly(expected.values(), within(scale.perCount() / 50));
            assertThat(source.annotations())
                    .map(note -> new Gap(
                            source.layout().sampleAt(note.startS()),
                            source.layout().sampleAt(note.durationS())))
                    .isEqualTo(capture.gaps());
        }
        assertThat(capture.gaps().isEmpty()).isEqualTo(device.equals("sound"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bdf", "csv"})
    void atEveryMomentTheFileOpensWithAllButItsLastSecond(String extension) {
        Amplifier amplifier = connect("cyton", "burstMs=130");
        Capture capture = amplifier.start(1000);
        Path file = folder.resolve("capture." + extension);
        List<Long> behind = new ArrayList<>();
        capture.endWhen(() -> {
            if (capture.samples() > 250) {
                behind.add(capture.samples() - samplesIn(file));
            }
            return false;
        });
        new Recorder(file).record(capture, amplifier.specification());
        assertThat(behind).hasSizeGreaterThan(15).allMatch(samples -> samples <= 125);
    }

    @ParameterizedTest
    @CsvSource({"unplugAtS, has gone", "silentAtS, is silent"})
    void whatCameBeforeAFailureIsKept(String fault, String message) {
        Amplifier amplifier = connect("cyton", fault + "=2.299");
        Path file = folder.resolve("capture.bdf");
        double startS = amplifier.nowS();
        assertThatThrownBy(() -> new Recorder(file).record(amplifier.start(9999), amplifier.specification()))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("holds the first 2.3 s");
        assertThat(samplesIn(file)).isEqualTo(575);
        assertThat(amplifier.nowS() - startS - 2.3).isLessThan(5);
    }

    @Test
    void bytesThatHoldNoFramesAreNotWaitedOnForEver() {
        Capture capture = connect("cyton", "corruptedBytes=1").start(1);
        assertThatThrownBy(capture::next).hasMessageContaining("no frames");
    }

    @Test
    void aBitalinoAtOneSampleASecondIsNotTakenForSilent() {
        Node keys = Documents.settings(List.of("device=bitalino", "port=emulated", "rateHz=1"));
        Capture capture = Amplifiers.connect(Binder.bind(keys, AmplifierSettings.class), "2", Faults.NONE)
                .start(8);
        assertThat(capture.readAll().samples()).isEqualTo(8);
        assertThat(capture.gaps()).isEmpty();
    }

    private static long samplesIn(Path file) {
        try (Source source = Recordings.open(file, null, "")) {
            return source.readAll().samples();
        }
    }

    private static Amplifier connect(String device, String... faults) {
        return Amplifiers.connect(
                AmplifierSettings.of(device, "emulated", "inputs=referential"),
                "",
                Binder.bind(Documents.settings(List.of(faults)), Faults.class));
    }
}
