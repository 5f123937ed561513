package myobench.system.acquisition;

import java.util.List;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import org.jspecify.annotations.Nullable;

/**
 * The front end of Wheeler, Chang and Knuth: an anti-alias filter, decimation to about 2000 Hz, and a high-pass. One
 * instance serves one stream.
 */
public final class Acquisition {
    private static final double TARGET_RATE_HZ = 2000;
    private static final double HIGH_PASS_HZ = 20;

    private final Decimator decimator;
    private final Cascade filter;
    private double @Nullable [] offset;

    public Acquisition(Layout input) {
        this(input, usualFilter(output(input).rateHz()));
    }

    /** With other sections in place of the high-pass. They run at the output's rate. */
    public Acquisition(Layout input, List<Biquad> sections) {
        decimator = new Decimator(factor(input), input.channels());
        filter = new Cascade(sections, input.channels());
    }

    /** The high-pass that takes out movement artefacts. */
    public static List<Biquad> usualFilter(double outputRateHz) {
        return List.of(Biquad.highPass(outputRateHz, Math.min(HIGH_PASS_HZ, outputRateHz / 10)));
    }

    /** The layout of what {@link #process} returns. */
    public static Layout output(Layout input) {
        return new Layout(input.rateHz() / factor(input), input.channels());
    }

    /** Filters the next samples into a new block. */
    public Block process(Block block) {
        return filter.filter(decimator.process(withoutOffset(block)));
    }

    /** Subtracting the first sample starts the filters as if it had always been there, so an offset makes no step. */
    private Block withoutOffset(Block block) {
        if (block.samples() == 0) {
            return block;
        }
        if (offset == null) {
            offset = block.slice(0, 1).values();
        }
        double[] values = block.values().clone();
        for (int row = 0; row < values.length; row += offset.length) {
            for (int c = 0; c < offset.length; c++) {
                values[row + c] -= offset[c];
            }
        }
        return new Block(block.channels(), values);
    }

    private static int factor(Layout input) {
        return Math.max(1, (int) (input.rateHz() / TARGET_RATE_HZ));
    }
}
