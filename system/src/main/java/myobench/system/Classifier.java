package myobench.system;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.signals.Layout;

/**
 * What a recognizer has learnt. It is immutable, and a record of plain data, so that it can be saved as JSON. Its
 * constructor refuses parts that do not fit together with an {@link IllegalArgumentException}.
 */
public interface Classifier {
    /** The signal that it takes. */
    Layout layout();

    /** The labels that it was trained on, in order of first appearance; none if it predicts targets. */
    List<String> labels();

    /** The names of the continuous values that it predicts in place of labels. */
    default List<String> targets() {
        return List.of();
    }

    Decoder start(Consumer<Decision> handler);

    /** How many decisions must agree before a command, unless the user says otherwise. */
    default int inARow() {
        return 4;
    }

    /** A gesture with this share of a trial's windows is the trial's answer, even if rest has more; 1 for never. */
    default double gestureShare() {
        return 1;
    }

    /** Whether it gives one answer for each contraction by itself, so that its commands need no gate on the level. */
    default boolean findsOnsets() {
        return false;
    }

    /** If an offset in the signal spoils its features: the setting that would filter it out. */
    default Optional<String> offsetRemedy() {
        return Optional.empty();
    }

    /** How many samples its decoder would like at once, where no one is waiting for its decisions. */
    default int batchSamples() {
        return 1;
    }

    /** The plain data to save. A classifier that holds more than that also needs {@link Recognizer#restore}. */
    default Object saved() {
        return this;
    }
}
