package myobench.hardware.board;

import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/** The keys of a board file that a bench or a flag may replace, besides its rate and scale. */
public record BoardOptions(
        @Key(min = 50, max = 100_000_000, help = "A board's baud rate, in place of its file's.") @Nullable
        Integer baud,

        @Key(min = -1e10, max = 1e10, help = "A board's count of no signal, in place of its file's.") @Nullable
        Double zeroCount) {}
