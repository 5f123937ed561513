package myobench.hardware.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BytePreviewTest {
    @ParameterizedTest
    @CsvSource({"true, 01 C7 7C ++ 20 .. 20", "false, 01 C7 7C 00 20 .. 20"})
    void aFrameIsFoundThoughAQuietSignalRepeatsWithinIt(boolean counted, String pattern) {
        Random random = new Random(1);
        ByteBuffer stream = ByteBuffer.allocate(7 + 200 * 16).put("Ready\r\n".getBytes(StandardCharsets.US_ASCII));
        for (int frame = 0; frame < 200; frame++) {
            stream.putShort((short) 0xC77C).put((byte) (counted ? frame : 0));
            random.ints(6, 0x2000, 0x2040).forEach(value -> stream.putShort((short) value));
            stream.put((byte) 1);
        }

        assertThat(new BytePreview(stream.array()).sentences().get(1)).contains("every 16 bytes: " + pattern);
    }

    @Test
    void noiseHasNoFramesAndTextIsQuoted() {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        BytePreview text = new BytePreview("512\t498\r\n".repeat(9).getBytes(StandardCharsets.US_ASCII));

        assertThat(new BytePreview(noise).sentences().get(1)).contains("wrong baud rate");
        assertThat(text.sentences()).containsExactly("It sends text: \"" + "512\\t498\\r\\n".repeat(3) + "\".");
        assertThat(text.bytesPerFrame()).hasValue(9);
    }
}
