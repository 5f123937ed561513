package myobench.simulator.noise;

import myobench.documents.BadKeyException;
import myobench.documents.Numbers;

/** A dotted key that says when a fault starts, and its value. */
public record TimedKey(String key, double atS) {
    /** Refuses a fault that would never start. {@code what} lasts {@code lengthS}, and is, say, "the recording". */
    public void requireWithin(double lengthS, String what) {
        if (atS >= lengthS) {
            throw new BadKeyException(
                    key,
                    "is " + Numbers.plain(atS) + ", but " + what + " lasts "
                            + Numbers.plain(Math.floor(lengthS * 1000) / 1000)
                            + " s, so the fault would never happen; expected an earlier time");
        }
    }
}
