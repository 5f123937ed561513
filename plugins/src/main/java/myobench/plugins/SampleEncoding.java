package myobench.plugins;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/** How samples are written in a request. These are the values of the key {@code encoding}. */
public enum SampleEncoding {
    /** A list of rows of numbers. */
    JSON,
    /** The rows one after another as little-endian doubles, which are far quicker to write and to read. */
    BASE64;

    /** The value to put into the request. Jackson writes bytes as base64. */
    Object encode(double[][] rows) {
        if (this == JSON) {
            return rows;
        }
        int values = Arrays.stream(rows).mapToInt(row -> row.length).sum();
        byte[] bytes = new byte[Math.multiplyExact(Double.BYTES, values)];
        DoubleBuffer doubles =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        for (double[] row : rows) {
            doubles.put(row);
        }
        return bytes;
    }
}
