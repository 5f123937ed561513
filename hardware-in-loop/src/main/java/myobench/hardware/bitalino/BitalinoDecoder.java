package myobench.hardware.bitalino;

import myobench.hardware.amplifier.CountedFrames;
import myobench.hardware.timing.Framing;

/** Frames with no sync byte, found by their CRC and sequence number alone. */
public final class BitalinoDecoder extends CountedFrames {
    private final BitalinoFrame layout;
    private final int length;
    private final int[] codes;

    public BitalinoDecoder(int channels) {
        super(new Framing(new BitalinoFrame(channels).bytes(), BitalinoFrame.SEQUENCE_PERIOD, 4, false));
        layout = new BitalinoFrame(channels);
        length = layout.bytes();
        codes = new int[channels];
    }

    @Override
    protected int counter(byte[] bytes, int from) {
        int last = bytes[from + length - 1] & 0xFF;
        return BitalinoFrame.crc(bytes, from, length) == (last & 0xF) ? last >> 4 : -1;
    }

    @Override
    protected void deliver(byte[] frame, Sink sink) {
        layout.unpack(frame, codes);
        sink.sample(codes);
    }
}
