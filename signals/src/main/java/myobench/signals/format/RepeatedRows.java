package myobench.signals.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import myobench.documents.Numbers;
import myobench.signals.Block;

/**
 * Finds rows that repeat the one before in every signal, as when a program polls faster than the device sends, or
 * fills a drop-out. A quiet signal of few bits also repeats, by chance; but then it also often moves by a single count.
 */
final class RepeatedRows implements SampleCheck {
    /** A longer run is a stall, and no repetition. */
    private static final int LONGEST_RUN = 32;

    /** Moves within this ratio are the same count, printed with rounding. */
    private static final double SAME_SIZE = 1.2;

    private static final int FEWEST_RUNS = 3;
    private static final int REPEATS_PER_SMALL_MOVE = 4;

    /** A lone channel also repeats when it clips, so this share of its new values must be repeated. */
    private static final double SHARE_OF_ONE_CHANNEL = 0.15;

    private static final double SHARE_OF_MANY_CHANNELS = 0.002;

    private final Supplier<int[]> signals;
    private final double rateHz;
    private final double[] last;
    private double smallestMove = Double.POSITIVE_INFINITY;
    private int compared;
    private long rows;
    private long run;
    private long runs;
    private long repeats;
    private long smallMoves;
    private long stalls;
    private long stalledRows;
    private long firstStall;

    /** {@code signals} gives the channels to compare, since a clock beside them goes on. */
    RepeatedRows(int channels, Supplier<int[]> signals, double rateHz) {
        this.signals = signals;
        this.rateHz = rateHz;
        last = new double[channels];
        Arrays.fill(last, Double.NaN);
    }

    @Override
    public void add(Block block) {
        int[] channels = signals.get();
        compared = channels.length;
        double[] values = block.values();
        for (int at = 0; at < values.length; at += last.length, rows++) {
            double[] before = at == 0 ? last : values;
            int earlier = Math.max(0, at - last.length);
            double move = 0;
            for (int i = 0; i < channels.length && move <= SAME_SIZE * smallestMove; i++) {
                move += Math.abs(values[at + channels[i]] - before[earlier + channels[i]]);
            }
            if (move == 0) {
                run++;
                continue;
            }
            if (move < smallestMove / SAME_SIZE) {
                smallMoves = 0;
            }
            smallestMove = move < smallestMove ? move : smallestMove;
            smallMoves += move <= SAME_SIZE * smallestMove ? 1 : 0;
            endRun();
        }
        if (values.length > 0) {
            System.arraycopy(values, values.length - last.length, last, 0, last.length);
        }
    }

    private void endRun() {
        if (run > LONGEST_RUN) {
            // A recording that starts flat has lost nothing.
            if (rows > run + 1) {
                firstStall = stalls++ == 0 ? rows - run : firstStall;
                stalledRows += run;
            }
        } else if (run > 0) {
            runs++;
            repeats += run;
        }
        run = 0;
    }

    @Override
    public List<String> warnings(Function<int[], String> naming) {
        List<String> warnings = new ArrayList<>();
        double share = (double) repeats / rows;
        // A square wave repeats too, but all its moves are of one size.
        boolean varied = 2 * smallMoves < rows - repeats - stalledRows;
        if (runs >= FEWEST_RUNS
                && repeats > REPEATS_PER_SMALL_MOVE * smallMoves
                && varied
                && (compared > 1 ? share >= SHARE_OF_MANY_CHANNELS : runs >= SHARE_OF_ONE_CHANNEL * (rows - repeats))) {
            warnings.add("repeated rows: " + Numbers.rounded(100 * share, 2)
                    + " % of the samples equal the one before in every channel, so new ones come at about "
                    + Numbers.rounded(rateHz * (1 - share), 3) + " Hz; all are read as samples");
        }
        if (stalls > 0 && compared > 1 && varied && stalledRows > REPEATS_PER_SMALL_MOVE * smallMoves) {
            warnings.add("every channel stands still for " + stalledRows + " samples in all, first at "
                    + Numbers.rounded(firstStall / rateHz, 6) + " s, as in a drop-out; they are read as samples");
        }
        return warnings;
    }
}
