package myobench.signals.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.signals.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NpyFormatTest {
    @TempDir
    Path folder;

    /** A file laid out by hand, after the format's description in NumPy's manual. */
    private Block read(String type, String fortran, String shape, byte[] data) throws IOException {
        String fields = "{'descr': '" + type + "', 'fortran_order': " + fortran + ", 'shape': " + shape + ", }\n";
        String file = "\u0093NUMPY\1\0" + (char) fields.length() + "\0" + fields
                + new String(data, StandardCharsets.ISO_8859_1);
        try (Source source = Recordings.open(
                Files.writeString(folder.resolve("a.npy"), file, StandardCharsets.ISO_8859_1), 100.0, "")) {
            return source.readAll();
        }
    }

    @Test
    void readsEitherLayoutAndByteOrder() throws IOException {
        byte[] data = {0, 1, 0, 2, -1, -3, 1, 0};
        assertThat(read(">i2", "False", "(2, 2)", data).values()).containsExactly(1, 2, -3, 256);
        assertThat(read(">i2", "True", "(2, 2)", data).values()).containsExactly(1, -3, 2, 256);
        assertThat(read("<u2", "False", "(4,)", data).values()).containsExactly(256, 512, 65023, 1);
    }

    @Test
    void damageIsRefused() {
        byte[] data = ByteBuffer.allocate(8).putFloat(1).putFloat(Float.NaN).array();
        byte[] huge = ByteBuffer.allocate(8).putDouble(1e200).array();
        assertThatThrownBy(() -> read(">f8", "False", "(1, 1)", huge))
                .hasMessageContaining("sample 1 of channel 1 is 1.0E200");
        assertThatThrownBy(() -> read(">f4", "False", "(999999999999, 2)", data))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("|O", "False", "(1, 2)", data)).hasMessageContaining("expected an array");
    }

    @ParameterizedTest
    @ValueSource(strings = {"npy", "csv"})
    void aWrittenFileKeepsSinglePrecisionOverManyBlocks(String format) throws IOException {
        Draws draws = new Seed(1).draws();
        double[] values =
                DoubleStream.generate(() -> 100 * draws.normal()).limit(90_000).toArray();
        Path first = folder.resolve("first.npy");
        try (NpyWriter out = new NpyWriter(first, 3)) {
            out.append(values);
        }
        Path second = folder.resolve("no-extension");
        try (Source source = Recordings.open(first, 100.0, "")) {
            Recordings.format(format).write(source, second);
        }
        try (Source source = Recordings.open(second, 100.0, "")) {
            assertThat(source.layout().channels()).isEqualTo(3);
            double[] read = source.readAll().values();
            assertThat(read).hasSameSizeAs(values);
            assertThat(IntStream.range(0, read.length).filter(i -> (float) read[i] != (float) values[i]))
                    .isEmpty();
        }
    }
}
