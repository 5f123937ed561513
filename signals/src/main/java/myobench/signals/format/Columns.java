package myobench.signals.format;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import myobench.signals.Block;
import org.jspecify.annotations.Nullable;

/** An open recording file, before its rate is settled and its channels are chosen. */
public interface Columns extends java.io.Closeable {
    /** A name for each channel; empty where the file gives none. */
    List<String> names();

    /** The rate, if the file states one. */
    OptionalDouble rateHz() throws IOException;

    /** The next samples of the chosen channels, which count from 0; null at the end. Every value is finite. */
    @Nullable
    Block read(int[] channels) throws IOException;
}
