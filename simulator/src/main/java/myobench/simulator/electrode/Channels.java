package myobench.simulator.electrode;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.signals.format.ChannelSelection;

/** A key's choice of channels: numbers from 1 and ranges, such as {@code [1-4, 7]}. */
public final class Channels {
    private Channels() {}

    /** The chosen channels, from 0; none for an empty list. */
    public static int[] of(List<String> chosen, int count, String key) {
        try {
            return chosen.isEmpty()
                    ? new int[0]
                    : ChannelSelection.parse(String.join(",", chosen), Collections.nCopies(count, ""), key);
        } catch (BadInputException e) {
            BadKeyException refused = new BadKeyException(
                    key, "is " + chosen + "; expected channels from 1 to " + count + ", each once", "electrodes");
            refused.initCause(e);
            throw refused;
        }
    }

    /** As {@link #of}, but an empty list means all. */
    public static int[] orAll(List<String> chosen, int count, String key) {
        return chosen.isEmpty() ? IntStream.range(0, count).toArray() : of(chosen, count, key);
    }
}
