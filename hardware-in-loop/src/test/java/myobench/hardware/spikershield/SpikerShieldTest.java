package myobench.hardware.spikershield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.hardware.Decoded;
import myobench.hardware.ScriptedLink;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.capture.Amplifiers;
import myobench.hardware.emulator.Faults;
import org.junit.jupiter.api.Test;

class SpikerShieldTest {
    private final List<String> messages = new ArrayList<>();

    @Test
    void publishedFramesGiveTheirValues() {
        assertThat(decode(2, 1023, "84 00 07 7F 80 7C 01 78")).containsExactly(List.of(512, 1023), List.of(124, 248));
        assertThat(decode(2, 16383, "C0 00 7F 7F FF 7F 00 01"))
                .containsExactly(List.of(8192, 16383), List.of(16383, 1));
    }

    @Test
    void aMessageInsideASampleIsTakenOut() {
        String message = "FF FF 01 01 80 FF 48 57 54 3A 4D 55 53 43 4C 45 53 53 3B FF FF 01 01 81 FF";
        assertThat(decode(1, 1023, "84" + message + "05 83 7F")).containsExactly(List.of(517), List.of(511));
        assertThat(decode(1, 16383, "FF" + message + "05 83 7F")).containsExactly(List.of(16261), List.of(511));
        assertThat(messages).containsExactly("HWT:MUSCLESS;", "HWT:MUSCLESS;");
    }

    @Test
    void aFrameCutShortIsOneLostSample() {
        assertThat(decode(2, 1023, "84 00 04 01  84 02 04  84 03 04 04"))
                .containsExactly(List.of(512, 513), Decoded.LOST, List.of(515, 516));
    }

    @Test
    void theGreetingAndFramesOfTheOldWidthAreNeitherSamplesNorLosses() {
        String stream = "StartUp!\r\n" + ScriptedLink.bytes("84 00 84 01 84 02  84 03 03 7F  84 04 03 7E");
        Capture capture = new ScriptedLink("", Map.of("c:2;\n", stream))
                .connect("spikershield", List.of(1, 2))
                .start(2);
        assertThat(capture.readAll().values()).containsExactly(515, 511, 516, 510);
        assertThat(capture.lostSamples()).isZero();
        assertThat(capture.layout().rateHz()).isCloseTo(10050.25 / 2, within(0.01));
    }

    @Test
    void aMegaIsLeftAloneUntilItHasBooted() {
        Faults mega = Binder.bind(Documents.setting("bootLoaderS=1"), Faults.class);
        Capture capture = Amplifiers.connect(AmplifierSettings.of("spikershield", "emulated"), "1-3", mega)
                .start(100);

        assertThat(capture.readAll().samples()).isEqualTo(100);
        assertThat(capture.lostSamples()).isZero();
    }

    private List<List<Integer>> decode(int channels, int highest, String hex) {
        return Decoded.of(new SpikerDecoder(channels, highest, messages::add), hex);
    }
}
