package myobench.hardware.bitalino;

import myobench.hardware.amplifier.CountedFrames;
import myobench.hardware.timing.Framing;

/** Frames with no sync byte, found by their CRC and sequence number alone. */
public final class BitalinoDecoder extends CountedFrames {
    private final BitalinoFrame layout;
    private final int length;
    private final double[] codes;
    private int pins;

    public BitalinoDecoder(int channels) {
        super(new Framing(new BitalinoFrame(channels).bytes(), BitalinoFrame.SEQUENCE_PERIOD, 4, false));
        layout = new BitalinoFrame(channels);
        length = layout.bytes();
        codes = new double[channels];
    }

    /** I1, I2, O1 and O2, each 0 or 1. */
    @Override
    public double auxiliary(int pin) {
        return (pins >> (3 - pin)) & 1;
    }

    @Override
    protected int counter(byte[] bytes, int from) {
        int last = bytes[from + length - 1] & 0xFF;
        return BitalinoFrame.crc(bytes, from, length) == (last & 0xF) ? last >> 4 : -1;
    }

    @Override
    protected void deliver(byte[] frame, Sink sink) {
        pins = layout.unpack(frame, codes);
        sink.sample(codes);
    }
}
