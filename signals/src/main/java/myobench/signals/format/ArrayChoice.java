package myobench.signals.format;

import myobench.documents.Names;
import org.jspecify.annotations.Nullable;

/**
 * Which array of a file holds the signal, and which way round.
 *
 * @param variable its name, with dots for the fields of a structure; empty for the only one that can be meant
 * @param orientation null for the usual one: rows are samples in NPY, and the longer side is time in MAT
 */
public record ArrayChoice(String variable, @Nullable Orientation orientation) {
    public static final ArrayChoice ANY = new ArrayChoice("", null);

    /** From the user's words, each of which may be empty. */
    public static ArrayChoice named(String variable, String orientation) {
        return new ArrayChoice(
                variable, orientation.isEmpty() ? null : Names.constant("orientation", orientation, Orientation.class));
    }

    /** What one channel is in the array. */
    public enum Orientation {
        CHANNELS_IN_COLUMNS,
        CHANNELS_IN_ROWS
    }
}
