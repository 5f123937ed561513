package myobench.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.emulator.Faults;
import myobench.hardware.link.DeviceException;
import myobench.signals.Block;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every device must do, whether it is code or a board file. A new one is tested here by being listed. */
class DeviceContractTest {
    private static final List<Integer> INPUTS = List.of(2, 1);

    static Stream<String> devices() {
        return Device.all().stream().map(Device::name);
    }

    /** A sound card has no frames, so nothing can be wrong with them. */
    static Stream<String> framedDevices() {
        return devices().filter(name -> !name.equals("sound"));
    }

    @ParameterizedTest
    @MethodSource("devices")
    void eachChosenInputComesInItsPlaceAndAtTheStatedRate(String device) {
        Emulated emulated = new Emulated(device, "toneUv=500");
        Capture capture = emulated.start(3);
        Block signal = capture.readAll();

        double rateHz = capture.layout().rateHz();
        assertThat(capture.description().names()).containsExactly("ch2", "ch1");
        assertThat(capture.gaps()).isEmpty();
        assertThat(capture.warnings()).isEmpty();
        assertThat(capture.measuredRateHz()).isCloseTo(rateHz, withinPercentage(0.2));
        // The emulator's tone is 30 Hz plus the input's number.
        assertThat(strongestHz(signal.channel(0), rateHz)).isEqualTo(32);
        assertThat(strongestHz(signal.channel(1), rateHz)).isEqualTo(31);
    }

    @ParameterizedTest
    @MethodSource("devices")
    void itCanBeStartedAgainAndIsLeftAsItWasFound(String device) {
        Emulated emulated = new Emulated(device);
        for (int pass = 0; pass < 2; pass++) {
            try (Capture capture = emulated.start(0.2)) {
                assertThat(capture.readAll().samples()).isPositive();
                assertThat(capture.gaps()).isEmpty();
            }
        }
        emulated.amplifier.close();

        assertThat(emulated.firmware.streaming()).isEqualTo(emulated.streamsUnasked);
    }

    @ParameterizedTest
    @MethodSource("framedDevices")
    void damageIsCountedAndTimeIsKept(String device) {
        Emulated emulated = new Emulated(device, "droppedBytes=0.003");
        Capture capture = emulated.start(5);
        capture.readAll();

        assertThat(capture.lostSamples()).isBetween(1L, capture.samples() / 5);
        assertThat(capture.measuredRateHz()).isCloseTo(capture.layout().rateHz(), withinPercentage(0.5));
    }

    @ParameterizedTest
    @MethodSource("framedDevices")
    void aWrongBaudRateFailsAndShowsTheBytes(String device) {
        for (String ratio : List.of("0.5", "2")) {
            assertThatThrownBy(() -> {
                        Capture capture = new Emulated(device, "baudRatio=" + ratio, "toneUv=500").start(6);
                        capture.readAll();
                        capture.requireMostSamples();
                    })
                    .isInstanceOf(DeviceException.class)
                    .hasMessageFindingMatch("It sends( \\p{XDigit}{2}){4}");
        }
    }

    @ParameterizedTest
    @MethodSource("devices")
    void whatCameBeforeUnpluggingIsDelivered(String device) {
        Capture capture = new Emulated(device, "unplugAtS=1.5").start(9);

        assertThatThrownBy(capture::readAll).isInstanceOf(DeviceException.class).hasMessageContaining("has gone");
        assertThat(capture.samples() / capture.layout().rateHz()).isBetween(1.0, 1.51);
    }

    @ParameterizedTest
    @MethodSource("devices")
    void silenceIsGivenUpWithinSeconds(String device) {
        ScriptedLink link = new ScriptedLink("", Map.of());

        assertThatThrownBy(() -> Amplifier.connect(link, settings(device), List.of())
                        .start(1)
                        .next())
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("; check");
        // A board that must be started is first given two seconds to boot.
        assertThat(link.nowS()).isLessThan(device.startsWith("chords") ? 7 : 5);
    }

    @ParameterizedTest
    @MethodSource("devices")
    void itsSettingsCanBeWrittenAndReadBackAndAnUnknownKeyIsRefused(String device) {
        ObjectNode written = settings(device).toJson();

        assertThat(Binder.bind(Documents.parse("keys.json", Json.text(written)), AmplifierSettings.class)
                        .toJson())
                .isEqualTo(written);
        assertThatThrownBy(() -> AmplifierSettings.of(device, "emulated", "rate=250"))
                .hasMessageContaining("did you mean rateHz?");
    }

    private static AmplifierSettings settings(String device) {
        return Set.of("arduino-plotter", "sound").contains(device)
                ? AmplifierSettings.of(device, AmplifierSettings.EMULATED, "rateHz=1000")
                : AmplifierSettings.of(device, AmplifierSettings.EMULATED);
    }

    private static int strongestHz(double[] signal, double rateHz) {
        double mean = StatUtils.mean(signal);
        return IntStream.rangeClosed(28, 36)
                .boxed()
                .max(Comparator.comparingDouble(hz -> {
                    double[] sums = new double[2];
                    for (int i = 0; i < signal.length; i++) {
                        sums[0] += (signal[i] - mean) * Math.cos(2 * Math.PI * hz * i / rateHz);
                        sums[1] += (signal[i] - mean) * Math.sin(2 * Math.PI * hz * i / rateHz);
                    }
                    return Math.hypot(sums[0], sums[1]);
                }))
                .orElseThrow();
    }

    /** A device's driver, connected to its emulator. */
    private static final class Emulated {
        final Firmware firmware;
        final boolean streamsUnasked;
        final Amplifier amplifier;

        Emulated(String device, String... faults) {
            AmplifierSettings settings = settings(device);
            firmware = settings.kind().emulate(settings, INPUTS);
            streamsUnasked = firmware.streaming();
            Faults planted = Binder.bind(Documents.settings(List.of(faults)), Faults.class);
            amplifier = Amplifier.connect(
                    new EmulatedLinks(new Emulator(firmware, List.of(), planted, 50)).amplifier(), settings, INPUTS);
        }

        Capture start(double seconds) {
            return amplifier.start(amplifier.specification().layout().sampleAt(seconds));
        }
    }
}
