package myobench.hardware.amplifier;

import java.util.List;

/** Turns an amplifier's bytes into counts. How the bytes are cut into chunks changes nothing. */
public interface FrameDecoder {
    /** Receives samples and losses in their order. */
    interface Sink {
        /** The array is used again for the next sample. */
        void sample(double[] counts);

        void lost(int samples);
    }

    void accept(byte[] bytes, int length, Sink sink);

    /** The line has fallen quiet: hands over any frame that was waiting for its successor. */
    void flush(Sink sink);

    /** The count of one of {@link Driver#auxiliary}, as of the latest sample. */
    default double auxiliary(int channel) {
        throw new IndexOutOfBoundsException(channel);
    }

    /**
     * The line has delivered no frame for a while. A device that may have missed a command is told again.
     *
     * @param bytesCame whether anything has arrived since the last prompt
     */
    default void prompt(boolean bytesCame) {}

    /** What makes the samples doubtful although their frames were sound. */
    default List<String> warnings() {
        return List.of();
    }

    /** How many frames some damaged bytes stand for. Even one byte is taken for the rest of a frame. */
    static int framesIn(long damagedBytes, double frameBytes) {
        return damagedBytes <= 0 ? 0 : (int) Math.max(1, Math.round(damagedBytes / frameBytes));
    }
}
