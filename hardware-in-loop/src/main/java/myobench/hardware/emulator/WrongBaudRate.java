package myobench.hardware.emulator;

import java.io.ByteArrayOutputStream;

/** What a serial receiver makes of bytes that are sent back to back at another speed than its own. */
final class WrongBaudRate {
    /** A start bit, eight data bits with the lowest first, and a stop bit. */
    private static final int BITS = 10;

    private WrongBaudRate() {}

    /** {@code ratio} is the sender's speed over the receiver's. */
    static byte[] received(byte[] sent, double ratio) {
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        for (int edge = 0; edge < BITS * sent.length; edge++) {
            if (level(sent, edge - 1) == 1 && level(sent, edge) == 0) {
                int value = 0;
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    value |= level(sent, edge + (int) ((bit + 1.5) * ratio)) << bit;
                }
                received.write(value);
                edge += (int) ((BITS - 0.5) * ratio);
            }
        }
        return received.toByteArray();
    }

    /** The line is high while it is idle. */
    private static int level(byte[] sent, int bit) {
        if (bit < 0 || bit >= BITS * sent.length || bit % BITS == BITS - 1) {
            return 1;
        }
        return bit % BITS == 0 ? 0 : (sent[bit / BITS] >> (bit % BITS - 1)) & 1;
    }
}
