package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.UntrainableException;
import myobench.system.feature.Windowing;

/**
 * The first stage of every EEG recognizer: it picks channels, removes their offsets, and keeps one sample in
 * {@code factor} behind a low-pass.
 *
 * @param channels counted from 0
 */
record Inlet(Layout layout, int[] channels, int factor) {
    private static final double CORNER_HZ = 34;
    private static final double LOWEST_RATE_HZ = 62;

    Inlet {
        Shapes.require(
                channels.length > 0 && Arrays.stream(channels).allMatch(c -> c >= 0 && c < layout.channels()),
                "the inlet names channels that the signal lacks");
        Shapes.require(factor >= 1 && layout.rateHz() / factor >= LOWEST_RATE_HZ, "the inlet's rate is too low");
    }

    /** Comes down to {@code leastHz}, or as near above it as a whole factor gets. */
    static Inlet of(Layout layout, int[] channels, double leastHz) {
        if (layout.rateHz() < LOWEST_RATE_HZ) {
            throw new UntrainableException(
                    "a rate of " + Numbers.plain(layout.rateHz()) + " Hz is too low for the band up to 30 Hz; expected "
                            + Numbers.plain(LOWEST_RATE_HZ) + " Hz or more");
        }
        return new Inlet(layout, channels, (int) Math.max(1, layout.rateHz() / Math.max(leastHz, LOWEST_RATE_HZ)));
    }

    Layout output() {
        return new Layout(layout.rateHz() / factor, channels.length);
    }

    /** Windows of the output: a second with three quarters of overlap, unless the settings say otherwise. */
    Windowing windows(Settings settings, int outputs) {
        return Windowing.of(new Layout(output().rateHz(), outputs), settings.windowMsOr(1000), settings.stepMsOr(250));
    }

    void requireFeeds(Windowing windows, int outputs) {
        Shapes.require(
                windows.layout().equals(new Layout(output().rateHz(), outputs)), "the windows do not fit the filters");
    }

    /** The stage for one stream. Each output is the last sample of its group, so no time is lost or gained. */
    UnaryOperator<Block> start() {
        double cornerHz = Math.min(CORNER_HZ, 0.48 * output().rateHz());
        Cascade lowPass =
                new Cascade(factor == 1 ? List.of() : Biquad.lowPass(6, layout.rateHz(), cornerHz), channels.length);
        double[] offsets = new double[channels.length];
        long[] seen = new long[1];
        return block -> {
            Block picked = block.pick(channels);
            if (seen[0] == 0 && picked.samples() > 0) {
                System.arraycopy(picked.values(), 0, offsets, 0, offsets.length);
            }
            double[] values = picked.values();
            for (int row = 0; row < values.length; row += offsets.length) {
                for (int c = 0; c < offsets.length; c++) {
                    values[row + c] -= offsets[c];
                }
            }
            lowPass.filter(picked);
            int waiting = (int) (seen[0] % factor);
            seen[0] += picked.samples();
            Block kept = Block.zeros((waiting + picked.samples()) / factor, offsets.length);
            for (int n = 0; n < kept.samples(); n++) {
                System.arraycopy(
                        values,
                        ((n + 1) * factor - 1 - waiting) * offsets.length,
                        kept.values(),
                        n * offsets.length,
                        offsets.length);
            }
            return kept;
        };
    }
}
