package myobench.system;

import myobench.documents.Key;
import myobench.documents.Node;
import org.jspecify.annotations.Nullable;

/** The keys under {@code system} that all recognizers share, and the chosen recognizer's own options. */
public record Settings(Recognizer recognizer, Common common, Node options) {
    /** A null value leaves the choice to the recognizer. */
    public record Common(
            @Key(fallback = "lda", help = "The recognizer under test.")
            String recognizer,

            @Key(min = 1, max = 10_000, help = "Length of a feature window. Default: the recognizer's own.") @Nullable
            Double windowMs,

            @Key(min = 1, max = 10_000, help = "Time from one decision to the next. Default: the recognizer's own.")
            @Nullable
            Double stepMs,

            @Key(
                    min = 1,
                    max = 1000,
                    help = "Decisions that must agree before a command. Default: the recognizer's own.")
            @Nullable
            Integer inARow) {}
}
