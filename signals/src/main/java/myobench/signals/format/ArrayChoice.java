package myobench.signals.format;

import java.nio.file.Path;
import myobench.documents.BadInputException;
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

    /** For a format whose variables lie one way only. */
    public void requireNoOrientation(Path file, String format) {
        if (orientation != null) {
            throw new BadInputException(
                    file + ": is " + format + ", which states its channels; leave out --orientation");
        }
    }

    /** What one channel is in a matrix, or what each side of an array of trials counts. */
    public enum Orientation {
        CHANNELS_IN_COLUMNS,
        CHANNELS_IN_ROWS,
        TRIALS_CHANNELS_SAMPLES,
        TRIALS_SAMPLES_CHANNELS,
        CHANNELS_SAMPLES_TRIALS,
        SAMPLES_CHANNELS_TRIALS,
        CHANNELS_TRIALS_SAMPLES,
        SAMPLES_TRIALS_CHANNELS;

        public boolean namesTrials() {
            return name().contains("TRIALS");
        }

        public boolean hasChannelsBeforeSamples() {
            return this == CHANNELS_IN_ROWS || name().indexOf("CHANNELS") < name().indexOf("SAMPLES");
        }
    }
}
