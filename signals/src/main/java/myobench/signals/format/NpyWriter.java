package myobench.signals.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Streams an array of floats whose first dimension is known only at the end. */
public final class NpyWriter implements Closeable {
    public static final String MAGIC = "\u0093NUMPY";
    private static final int HEADER_BYTES = 128;

    private final FileChannel out;
    private final int[] rowShape;
    private final int itemBytes;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private long written;

    /** {@code rowShape} is the array's shape without its first dimension. */
    public NpyWriter(Path file, int... rowShape) throws IOException {
        this(file, false, rowShape);
    }

    /** With {@code exact} it writes float64 instead of float32. */
    public NpyWriter(Path file, boolean exact, int... rowShape) throws IOException {
        this.rowShape = rowShape.clone();
        itemBytes = exact ? Double.BYTES : Float.BYTES;
        out = Bytes.create(file);
    }

    public void append(double[] values) throws IOException {
        if (buffer.capacity() < itemBytes * values.length) {
            buffer = ByteBuffer.allocateDirect(itemBytes * values.length).order(ByteOrder.LITTLE_ENDIAN);
        }
        Bytes.write(out, HEADER_BYTES + written * itemBytes, Bytes.floats(buffer.clear(), values, itemBytes));
        written += values.length;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            long rows = written / Arrays.stream(rowShape).reduce(1, Math::multiplyExact);
            String shape =
                    rows + Arrays.stream(rowShape).mapToObj(size -> ", " + size).collect(Collectors.joining());
            String fields = "{'descr': '<f" + itemBytes + "', 'fortran_order': False, 'shape': (" + shape + "), }";
            String start = MAGIC + "\1\0" + (char) (HEADER_BYTES - 10) + "\0" + fields;
            String header = start + " ".repeat(HEADER_BYTES - 1 - start.length()) + "\n";
            Bytes.write(out, 0, Bytes.latin(header));
        }
    }
}
