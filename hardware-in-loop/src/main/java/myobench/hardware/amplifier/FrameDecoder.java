package myobench.hardware.amplifier;

/** Turns an amplifier's bytes into counts. How the bytes are cut into chunks changes nothing. */
public interface FrameDecoder {
    /** Receives samples and losses in their order. */
    interface Sink {
        /** The array is used again for the next sample. */
        void sample(int[] counts);

        void lost(int samples);
    }

    void accept(byte[] bytes, int length, Sink sink);

    /** The line has fallen quiet: hands over any frame that was waiting for its successor. */
    void flush(Sink sink);

    /** The line has delivered no frame for a while. A device that may have missed its settings is told again. */
    default void prompt() {}
}
