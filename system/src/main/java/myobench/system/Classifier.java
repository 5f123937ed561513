package myobench.system;

import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;

/** What a recognizer has learnt. It is immutable, and a record of plain data, so that it can be saved as JSON. */
public interface Classifier {
    Decoder start(Consumer<Decision> handler);

    /** How many decisions must agree before a command, unless the user says otherwise. */
    int inARow();

    /** The answer for a whole trial, from the number of its windows that got each label. */
    default String trialAnswer(SortedMap<String, Integer> votes) {
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Decision.UNDECIDED);
    }
}
