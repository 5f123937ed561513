package myobench.signals.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import myobench.signals.Block;

/** Counts the samples that a file lacks, and fills their places. */
public final class MissingSamples {
    /** What stands in the place of a missing sample. */
    public enum Filling {
        /** The channel's last value, for whatever needs numbers. */
        HOLD("filled in with the last value before, and used like any other sample"),
        /** NaN. */
        KEEP("left empty, in place"),
        /** The last value where every channel is missing, as in a drop-out; else NaN, which marks a bad channel. */
        HOLD_DROPOUTS("filled in with the last value before where no channel has one");

        private final String effect;

        Filling(String effect) {
            this.effect = effect;
        }
    }

    private final long[] counts;
    private final double[] last;
    private long first = -1;
    private long samples;

    MissingSamples(int channels) {
        counts = new long[channels];
        last = new double[channels];
        Arrays.fill(last, Double.NaN);
    }

    /** Changes the block in place, unless it is {@code complete}. */
    void fill(Block block, boolean complete, Filling filling) {
        double[] values = block.values();
        if (!complete) {
            for (int row = 0; row < block.samples(); row++) {
                fill(block, row, filling);
            }
        } else if (values.length > 0) {
            System.arraycopy(values, values.length - last.length, last, 0, last.length);
        }
        samples += block.samples();
    }

    /** {@code naming} names some of the channels. */
    List<String> warnings(Function<int[], String> naming, double rateHz, Filling filling) {
        int[] lacking =
                IntStream.range(0, counts.length).filter(c -> counts[c] > 0).toArray();
        long most = Arrays.stream(counts).max().orElse(0);
        boolean alike = Arrays.stream(lacking).allMatch(c -> counts[c] == most);
        return most == 0
                ? List.of()
                : List.of("missing samples in " + naming.apply(lacking) + ": " + (alike ? "" : "up to ") + most + " of "
                        + samples + ", the first at " + Numbers.rounded(first / rateHz, 6) + " s; " + filling.effect);
    }

    private void fill(Block block, int row, Filling filling) {
        boolean hold = filling == Filling.HOLD
                || (filling == Filling.HOLD_DROPOUTS
                        && IntStream.range(0, last.length).allMatch(c -> Double.isNaN(block.get(row, c))));
        for (int c = 0; c < last.length; c++) {
            if (!Double.isNaN(block.get(row, c))) {
                last[c] = block.get(row, c);
                continue;
            }
            counts[c]++;
            first = first < 0 ? samples + row : first;
            if (hold) {
                last[c] = Double.isNaN(last[c]) ? firstValue(block, c) : last[c];
                block.values()[row * last.length + c] = last[c];
            }
        }
    }

    /** Ahead of a channel's first value there is none to hold, and zero would make a step of its offset. */
    private static double firstValue(Block block, int channel) {
        return Arrays.stream(block.channel(channel))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
    }
}
