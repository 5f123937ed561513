package myobench.signals.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files laid out byte by byte: a value is (stored - offset) x scale x general scale. */
class C3dFormatTest {
    private static final int DEC = 85;
    private static final int MIPS = 86;

    @TempDir
    Path folder;

    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private int processor;

    @ParameterizedTest
    @CsvSource({"84,false,2048", "84,true,2048", "85,false,2048", "85,true,-7", "86,false,32768", "86,true,0"})
    void everyProcessorGivesTheSameValues(int processor, boolean floats, int zero) throws IOException {
        try (Source source = Recordings.open(write(processor, floats, zero, 1), null, "")) {
            assertThat(source.layout()).isEqualTo(new Layout(200, 2));
            assertThat(source.readAll().values()).containsExactly(new double[] {1, -0.2, -0.5, -0.5}, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"65534", "65535", "70000"})
    void framesAreCountedBeyondWhatTheHeaderHolds(int frames) throws IOException {
        try (Source source = Recordings.open(write(84, false, 0, frames), null, "1")) {
            assertThat(source.readAll().samples()).isEqualTo(2 * frames);
        }
    }

    @Test
    void aCaptureCutShortKeepsItsWholeFrames() throws IOException {
        Path file = write(84, false, 0, 10);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1024 + 3 * 16 + 5));
        try (Recordings.FileSource source = Samples.open(file, "", "")) {
            assertThat(source.readAll().samples()).isEqualTo(6);
            assertThat(source.remarks()).contains("the header announces 10 frames, but the file holds 3");
        }
    }

    @Test
    void markersAloneAreRefused() throws IOException {
        Path file = write(84, false, 0, 1);
        Files.write(file, bytes.putShort(4, (short) 0).array());
        assertThatThrownBy(() -> Recordings.open(file, null, "")).hasMessageContaining("no analogue channels");
    }

    @Test
    void aViconCaptureHasTheValuesOfItsTextExport() {
        try (Source c3d = Recordings.open(Samples.real("formats/vicon.c3d"), null, "");
                Source text = Recordings.open(Samples.real("formats/vicon.csv"), null, "1")) {
            assertThat(c3d.layout()).isEqualTo(new Layout(2000, 38));
            Block all = c3d.readAll();
            assertThat(all.samples()).isEqualTo(11_600);
            assertThat(all.slice(0, 500).channel(0))
                    .containsExactly(text.readAll().values(), within(1.0));
        }
    }

    /** Each frame has one marker and two samples of two channels. The end is padded, as writers do. */
    private Path write(int type, boolean floats, int zero, int frames) throws IOException {
        processor = type;
        bytes = ByteBuffer.allocate(1024 + 32 * frames + 512)
                .order(type == MIPS ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) 2).put((byte) 0x50);
        words(1, 4, 1, Math.min(frames, 0xFFFF), 0);
        reals(floats ? -1 : 1);
        words(3, 2);
        reals(100);
        bytes.position(512).put(new byte[] {1, 0x50, 1, (byte) type});
        parameter(1, "OFFSET", 2, 2);
        words(zero, 0);
        parameter(1, "Scale", 4, 1);
        reals(0.002f);
        parameter(1, "SCALE2", 4, 1);
        reals(-0.004f);
        parameter(1, "GEN_SCALE", 4, 1);
        reals(0.5f);
        parameter(2, "ACTUAL_END_FIELD", 2, 2);
        words(frames, frames >> 16);
        group(1, "ANALOG");
        group(2, "TRIAL");
        bytes.position(1024);
        for (int frame = 0; frame < frames; frame++) {
            for (int stored : new int[] {9, 9, 9, 9, zero + 1000, 100, zero - 500, 250}) {
                if (floats) {
                    reals(stored);
                } else {
                    words(stored);
                }
            }
        }
        return Files.write(folder.resolve("a.c3d"), bytes.array());
    }

    private void group(int number, String name) {
        bytes.put((byte) name.length()).put((byte) -number).put(name.getBytes(US_ASCII));
        bytes.putShort((short) 3).put((byte) 0);
    }

    private void parameter(int group, String name, int type, int count) {
        bytes.put((byte) name.length()).put((byte) group).put(name.getBytes(US_ASCII));
        bytes.putShort((short) (5 + type * count)).put(new byte[] {(byte) type, 1, (byte) count});
    }

    private void words(int... values) {
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    }

    /** DEC stores 1.0 as 80 40 00 00. */
    private void reals(float value) {
        bytes.putInt(
                processor == DEC
                        ? Integer.rotateLeft(Float.floatToIntBits(4 * value), 16)
                        : Float.floatToIntBits(value));
    }
}
