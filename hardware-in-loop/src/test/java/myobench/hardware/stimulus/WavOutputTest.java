package myobench.hardware.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Rig;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.link.DeviceException;
import myobench.hardware.validate.Validation;
import myobench.reports.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WavOutputTest {
    @TempDir
    Path folder;

    @Test
    void aFilePlayedByHandSomeTimeLaterIsFoundAndMeasured() {
        Path file = folder.resolve("stimulus.wav");
        EmulatedLinks links = new EmulatedLinks(Bench.load("emulated-cyton").emulator());
        Generator player = new Generator(links::generator, null, 2, 4000);
        Consumer<String> person = note -> {
            assertThat(note).startsWith("play " + file);
            player.load(asJavaSoundReadsIt(file, 7 * 4000));
            player.play();
        };
        try (Rig rig = new Rig(bench(file), links.amplifier(), links::generator, person)) {
            Outcome outcome = Validation.run(rig, "");
            assertThat(outcome.passed()).isTrue();
            assertThat(outcome.toJson().at("/measurements/gain/value").asDouble())
                    .isCloseTo(1, within(0.005));
            assertThat(outcome.skipped()).containsKey("delayMs");
        }
    }

    @Test
    void aFileThatNobodyPlaysIsGivenUp() {
        EmulatedLinks links = new EmulatedLinks(Bench.load("emulated-cyton").emulator());
        try (Rig rig =
                new Rig(bench(folder.resolve("stimulus.wav")), links.amplifier(), links::generator, note -> {})) {
            assertThatThrownBy(() -> rig.play(Map.of(2, new double[4000])))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("was not heard");
        }
    }

    private static Bench bench(Path file) {
        return Bench.load(
                "emulated-cyton",
                "amplifier.port=elsewhere",
                "output={kind: wav, fullScaleV: 1.5, rateHz: 4000}",
                "output.address=" + file,
                "wiring=[{input: 2, output: 2, ratio: 1000}]");
    }

    /** In volts, after some samples of silence. */
    private static double[][] asJavaSoundReadsIt(Path file, int late) {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(in.getFormat().matches(new AudioFormat(4000, 16, 2, true, false)))
                    .isTrue();
            ShortBuffer counts = ByteBuffer.wrap(in.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            double[][] volts = new double[2][late + counts.limit() / 2];
            for (int i = 0; i < counts.limit(); i++) {
                volts[i % 2][late + i / 2] = 1.5 * counts.get(i) / Short.MAX_VALUE;
            }
            return volts;
        } catch (IOException | javax.sound.sampled.UnsupportedAudioFileException e) {
            throw new AssertionError(e);
        }
    }
}
