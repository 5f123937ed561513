package myobench.signals.format;

import org.jspecify.annotations.Nullable;

/**
 * Which array of a file holds the signal, and which way round.
 *
 * @param variable its name, with dots for the fields of a structure; empty for the only one that can be meant
 * @param orientation null if the longer side is time
 */
public record ArrayChoice(String variable, @Nullable Orientation orientation) {
    public static final ArrayChoice ANY = new ArrayChoice("", null);

    /** What one channel is in the array. */
    public enum Orientation {
        CHANNELS_IN_COLUMNS,
        CHANNELS_IN_ROWS
    }
}
