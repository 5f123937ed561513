package myobench.hardware.amplifier;

/** The conversation with one connected amplifier. */
public interface Driver {
    Specification specification();

    /** Starts the stream, and returns a fresh decoder for it. */
    FrameDecoder start();

    void stop();
}
