package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavFormatTest {
    @TempDir
    Path folder;

    /** One channel at 8 kHz, behind a chunk of odd size. */
    private Source open(int tag, int width, int statedBytes, String samples) throws IOException {
        byte[] all = new byte[100];
        ByteBuffer bytes = ByteBuffer.wrap(all)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Bytes.latin("RIFF\0\0\0\0WAVEnote\1\0\0\0x\0fmt \20\0\0\0"))
                .putShort((short) tag)
                .putShort((short) 1)
                .putInt(8000)
                .putInt(8000 * width)
                .putShort((short) width)
                .putShort((short) (8 * width))
                .put(Bytes.latin("data"))
                .putInt(statedBytes)
                .put(java.util.HexFormat.of().parseHex(samples));
        return Recordings.open(Files.write(folder.resolve("arm"), Arrays.copyOf(all, bytes.position())), null, "");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 2, 7e83ff",
        "1, 2, 0, feff0300",
        "1, 3, 999, feffff03000001",
        "1, 4, 8, feffffff03000000",
        "3, 4, 8, 000000c000004040"
    })
    void everyWidthAndAWrongSizeAreRead(int tag, int width, int statedBytes, String samples) throws IOException {
        try (Source source = open(tag, width, statedBytes, samples)) {
            assertThat(source.layout()).isEqualTo(new Layout(8000, 1));
            assertThat(source.readAll().values()).containsExactly(-2, 3);
        }
    }

    @Test
    void compressedSoundIsRefused() {
        assertThatThrownBy(() -> open(7, 1, 1, "00")).hasMessageContaining("expected uncompressed");
    }
}
