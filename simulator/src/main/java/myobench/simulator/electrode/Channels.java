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

    /** Refuses a list that is neither empty nor has a value for each channel. */
    public static void requireOneEach(String key, List<Double> values, int count) {
        if (!values.isEmpty() && values.size() != count) {
            throw new BadKeyException(
                    key,
                    "has " + values.size() + " values; expected one for each of the " + count + " channels",
                    "electrodes");
        }
    }

    /** A value for each channel: {@code usual} for an empty list, and the nearest one's if the list has another length. */
    public static double[] each(List<Double> values, int count, double usual) {
        return IntStream.range(0, count)
                .mapToDouble(c -> values.isEmpty()
                        ? usual
                        : values.get((int) Math.round((double) c * values.size() / count) % values.size()))
                .toArray();
    }
}
