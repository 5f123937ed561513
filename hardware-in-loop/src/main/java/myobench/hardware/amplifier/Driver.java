package myobench.hardware.amplifier;

import java.util.List;

/** The conversation with one connected amplifier. */
public interface Driver {
    /** A channel that comes with the samples, but is no input of the amplifier. */
    record Auxiliary(String name, Scale scale) {}

    Specification specification();

    /** The channels of {@link FrameDecoder#auxiliary}. */
    default List<Auxiliary> auxiliary() {
        return List.of();
    }

    /** What its frames are, and what to check when none come. */
    default String expectation() {
        return "a " + specification().model() + "; check --device and the port";
    }

    /** Starts the stream, and returns a fresh decoder for it. */
    FrameDecoder start();

    /** Returns once it is safe to close the link. */
    void stop();
}
