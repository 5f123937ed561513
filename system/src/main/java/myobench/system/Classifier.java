package myobench.system;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import myobench.signals.Layout;

/**
 * What a recognizer has learnt. It is immutable, and a record of plain data, so that it can be saved as JSON. Its
 * constructor refuses parts that do not fit together with an {@link IllegalArgumentException}.
 */
public interface Classifier {
    /** The signal that it takes. */
    Layout layout();

    /** The labels that it was trained on, in order of first appearance. */
    List<String> labels();

    Decoder start(Consumer<Decision> handler);

    /** How many decisions must agree before a command, unless the user says otherwise. */
    default int inARow() {
        return 4;
    }

    /** The answer for a whole trial, from the number of its windows that got each label. */
    default String trialAnswer(SortedMap<String, Integer> votes) {
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Decision.UNDECIDED);
    }
}
