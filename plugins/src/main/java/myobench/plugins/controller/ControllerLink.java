package myobench.plugins.controller;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The bytes of one signal, to and from a controller. One thread reads while another writes, and both may block. */
interface ControllerLink extends AutoCloseable {
    /** The length of what has arrived, which may be 0; negative once the controller has closed its end. */
    int read(byte[] into);

    void write(byte[] bytes) throws IOException;

    /** Tells the controller that its input has ended. */
    void endInput() throws IOException;

    /** Waits, where that can be known, until a controller that has just been launched has read what was written. */
    default void awaitFirstRead(BooleanSupplier hasEnded, double timeoutS) {}

    /** How the controller ended, such as "exited with code 1", if it has not ended well. */
    Optional<String> crash();

    /** How it ended if it did not crash, such as "closed the connection". */
    String departure();

    /** After closing: a sentence to follow an error, with what else the controller said; or nothing. */
    default String lastWords() {
        return "";
    }

    /** Ends any read or write. It may be called more than once. */
    @Override
    void close();
}
