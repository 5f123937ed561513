package myobench.hardware.cyton;

import myobench.documents.BadKeyException;
import myobench.documents.Key;

/** The keys that only a Cyton has. */
public record CytonOptions(
        @Key(fallback = "24", min = 1, max = 24, help = "A Cyton's gain.")
        int gain,

        @Key(fallback = "differential", help = "How a Cyton's inputs are switched.")
        Inputs inputs) {

    /** What an input is measured against. */
    public enum Inputs {
        /** Its own second pin, as on a bench. */
        DIFFERENTIAL,
        /** A reference electrode that all share, as the board starts. */
        REFERENTIAL
    }

    public CytonOptions {
        if (!Cyton.GAINS.contains(gain)) {
            throw new BadKeyException("gain", "is " + gain + "; expected 1, 2, 4, 6, 8, 12 or 24");
        }
    }
}
