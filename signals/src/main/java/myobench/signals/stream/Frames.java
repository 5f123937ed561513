package myobench.signals.stream;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import myobench.documents.Json;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;

/**
 * The protocol of a served signal: four magic letters, then frames of a type letter, a length of 32 bits and that many
 * bytes. All numbers are big-endian.
 */
public final class Frames {
    public static final int MAGIC =
            ByteBuffer.wrap("MYOS".getBytes(StandardCharsets.US_ASCII)).getInt();

    /** JSON with the rate and the channels; first, and once. */
    public static final byte HEADER = 'H';

    /** Whole samples as 64-bit floats, one sample after another. */
    public static final byte SAMPLES = 'S';

    /** The number of samples that this client missed here, in 64 bits. */
    public static final byte GAP = 'G';

    /** Sent while there is nothing else to send. */
    public static final byte ALIVE = 'K';

    public static final byte END = 'E';
    public static final int LARGEST_BYTES = 1 << 20;

    private Frames() {}

    public static byte[] greeting(Layout layout, Description about) {
        ObjectNode header = Json.document().put("rateHz", layout.rateHz());
        ArrayNode channels = header.putArray("channels");
        for (int c = 0; c < layout.channels(); c++) {
            channels.addObject()
                    .put("name", about.names().get(c))
                    .put("unit", about.units().get(c));
        }
        byte[] json = header.toString().getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(9 + json.length)
                .putInt(MAGIC)
                .put(HEADER)
                .putInt(json.length)
                .put(json)
                .array();
    }

    public static byte[] samples(Block block) {
        int bytes = Double.BYTES * block.values().length;
        ByteBuffer frame = ByteBuffer.allocate(5 + bytes).put(SAMPLES).putInt(bytes);
        frame.asDoubleBuffer().put(block.values());
        return frame.array();
    }

    public static byte[] gap(long samples) {
        return ByteBuffer.allocate(5 + Long.BYTES)
                .put(GAP)
                .putInt(Long.BYTES)
                .putLong(samples)
                .array();
    }

    public static byte[] bare(byte type) {
        return new byte[] {type, 0, 0, 0, 0};
    }
}
