package myobench.signals.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.signals.Source;

/** Writes version 5 of MATLAB's file without holding the signal: {@code data}, then {@code rateHz}. */
public final class MatWriter {
    private static final int INT8 = 1;
    private static final int INT32 = 5;
    private static final int UINT32 = 6;
    private static final int SINGLE = 7;
    private static final int DOUBLE = 9;
    private static final int MATRIX = 14;
    private static final int DOUBLE_CLASS = 6;
    private static final int SINGLE_CLASS = 7;
    private static final int TAG_BYTES = 64;
    private static final long LARGEST_BYTES = Integer.MAX_VALUE - 1024;

    private MatWriter() {}

    /** Double precision falls back to single where the file could not hold it. */
    public static void write(Source source, Path file, boolean exact) throws IOException {
        int channels = source.layout().channels();
        try (Spool spool = new Spool(source, file);
                FileChannel out = Bytes.create(file)) {
            long values = spool.samples() * channels;
            int itemBytes = exact && values * Double.BYTES <= LARGEST_BYTES ? Double.BYTES : Float.BYTES;
            if (values * itemBytes > LARGEST_BYTES) {
                throw new BadInputException(
                        "a MAT 5 file holds 2 GB at most; write npy or bdf, or choose fewer --channels");
            }
            String text = String.format(Locale.ROOT, "%-116s", "MATLAB 5.0 MAT-file, written by myobench");
            long at = Bytes.write(out, 0, Bytes.latin(text + "\0".repeat(8) + "\0\1IM"));
            long start = Bytes.write(out, at, tags("data", (int) spool.samples(), channels, itemBytes));
            spool.replay((first, block) -> {
                for (int c = 0; c < channels; c++) {
                    ByteBuffer column =
                            Bytes.floats(Bytes.littleEndian(itemBytes * block.samples()), block.channel(c), itemBytes);
                    Bytes.write(out, start + itemBytes * (c * spool.samples() + first), column);
                }
            });
            at = Bytes.write(out, start + padded(values * itemBytes), tags("rateHz", 1, 1, Double.BYTES));
            Bytes.write(
                    out,
                    at,
                    Bytes.littleEndian(Double.BYTES)
                            .putDouble(0, source.layout().rateHz()));
        }
    }

    /** A matrix up to its values: its class, its size, its name of at most eight letters, and the values' type. */
    private static ByteBuffer tags(String name, int rows, int columns, int itemBytes) {
        int bytes = rows * columns * itemBytes;
        boolean single = itemBytes == Float.BYTES;
        ByteBuffer tags = Bytes.littleEndian(TAG_BYTES);
        IntStream.of(MATRIX, (int) (TAG_BYTES - 8 + padded(bytes))).forEach(tags::putInt);
        IntStream.of(UINT32, 8, single ? SINGLE_CLASS : DOUBLE_CLASS, 0).forEach(tags::putInt);
        IntStream.of(INT32, 8, rows, columns, INT8, name.length()).forEach(tags::putInt);
        tags.put(Bytes.latin(name)).position(TAG_BYTES - 8);
        return tags.putInt(single ? SINGLE : DOUBLE).putInt(bytes).flip();
    }

    private static long padded(long bytes) {
        return (bytes + 7) / 8 * 8;
    }
}
