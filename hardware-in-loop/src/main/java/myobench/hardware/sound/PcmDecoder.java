package myobench.hardware.sound;

import myobench.hardware.amplifier.FrameDecoder;

/** Signed little-endian samples of 16 bits. Nothing in them shows a loss. */
final class PcmDecoder implements FrameDecoder {
    private final double[] counts;
    private int at;

    PcmDecoder(int channels) {
        counts = new double[channels];
    }

    @Override
    public void accept(byte[] bytes, int length, Sink sink) {
        for (int i = 0; i < length; i++) {
            counts[at / 2] = at % 2 == 0 ? bytes[i] & 0xFF : counts[at / 2] + (bytes[i] << 8);
            if (++at == 2 * counts.length) {
                sink.sample(counts);
                at = 0;
            }
        }
    }

    /** No sample is ever held back. */
    @Override
    public void flush(Sink sink) {}
}
