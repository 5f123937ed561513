package myobench.hardware.cyton;

import java.nio.ByteBuffer;
import java.util.Arrays;
import myobench.hardware.amplifier.CountedFrames;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.timing.Framing;

/**
 * Packets of 33 bytes: A0, a counter, eight channels of 24 bits, six auxiliary bytes, and C0 to CF. With a Daisy, an odd
 * packet holds channels 1 to 8 and the next one 9 to 16.
 */
public final class CytonDecoder extends CountedFrames {
    static final int PACKET_BYTES = 33;
    static final int COUNTER_PERIOD = 256;
    static final byte START = (byte) 0xA0;
    static final byte STOP = (byte) 0xC0;

    private static final int AUXILIARY = 26;
    static final Scale ACCELERATION = new Scale(Short.MIN_VALUE, Short.MAX_VALUE, 0, true, "g", 0.000125);

    private final double[] counts;
    private final int[] acceleration = new int[3];
    private boolean haveFirstHalf;
    private boolean anySample;
    private int packetsSinceSample;

    public CytonDecoder(boolean daisy) {
        super(new Framing(PACKET_BYTES, COUNTER_PERIOD, 3, true));
        counts = new double[(daisy ? 2 : 1) * Cyton.CHANNELS];
    }

    /** The board's latest X, Y and Z. */
    @Override
    public double auxiliary(int axis) {
        return acceleration[axis];
    }

    @Override
    protected int counter(byte[] bytes, int from) {
        boolean framed = bytes[from] == START && (byte) (bytes[from + PACKET_BYTES - 1] & 0xF0) == STOP;
        return framed ? bytes[from + 1] & 0xFF : -1;
    }

    @Override
    protected void deliver(byte[] packet, Sink sink) {
        readAcceleration(packet);
        if (counts.length == Cyton.CHANNELS) {
            read(packet, 0);
            sink.sample(counts);
            return;
        }
        boolean firstHalf = (packet[1] & 1) == 1;
        read(packet, firstHalf ? 0 : Cyton.CHANNELS);
        packetsSinceSample++;
        if (!firstHalf && haveFirstHalf) {
            if (anySample && packetsSinceSample > 2) {
                sink.lost(packetsSinceSample / 2 - 1);
            }
            sink.sample(counts);
            anySample = true;
            packetsSinceSample = 0;
        }
        haveFirstHalf = firstHalf;
    }

    /** With a Daisy, a sample that lacks either half is lost. */
    @Override
    protected void skip(int packets, Sink sink) {
        if (counts.length == Cyton.CHANNELS) {
            sink.lost(packets);
        } else {
            haveFirstHalf = false;
            packetsSinceSample += packets;
        }
    }

    private void read(byte[] packet, int first) {
        for (int c = 0, at = 2; c < Cyton.CHANNELS; c++, at += 3) {
            counts[first + c] = (packet[at] << 16) | ((packet[at + 1] & 0xFF) << 8) | (packet[at + 2] & 0xFF);
        }
    }

    /** Between its updates the accelerometer sends zeros. */
    private void readAcceleration(byte[] packet) {
        ByteBuffer bytes = ByteBuffer.wrap(packet);
        if (packet[PACKET_BYTES - 1] == STOP && (bytes.getInt(AUXILIARY) | bytes.getShort(AUXILIARY + 4)) != 0) {
            Arrays.setAll(acceleration, axis -> bytes.getShort(AUXILIARY + 2 * axis));
        }
    }
}
