package myobench.scoring.targets;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.signals.Source;

/** Reads a signal of targets at any times, in order, whatever its own rate. It holds no more than one block. */
public final class TargetCursor implements AutoCloseable {

    /** A time this near a sample, as a share of their spacing, is that sample's. */
    private static final double SLACK = 1e-6;

    private final Source source;
    private Block block;
    private long blockStart;
    private double[] before;
    private boolean ended;

    /** It closes the source. */
    public TargetCursor(Source source) {
        this.source = source;
        block = Block.zeros(0, source.layout().channels());
        before = new double[block.channels()];
    }

    public List<String> names() {
        return source.description().names();
    }

    /** The values on the line between the two nearest samples. After the end, the last ones. */
    public double[] at(double timeS) {
        double place = Math.max(0, timeS * source.layout().rateHz());
        long next = (long) Math.ceil(place - SLACK);
        double[] values = sample(next);
        double earlier = next - place;
        if (earlier > SLACK) {
            double[] previous = sample(next - 1);
            Arrays.setAll(values, k -> values[k] + earlier * (previous[k] - values[k]));
        }
        return values;
    }

    /** The values at so many samples of another signal, from its sample {@code first} on. */
    public Block along(long first, int samples, double rateHz) {
        Block values = Block.zeros(samples, block.channels());
        for (int n = 0; n < samples; n++) {
            System.arraycopy(at((first + n) / rateHz), 0, values.values(), n * values.channels(), values.channels());
        }
        return values;
    }

    @Override
    public void close() {
        source.close();
    }

    private double[] sample(long index) {
        while (!ended && index >= blockStart + block.samples()) {
            before = block.samples() == 0
                    ? before
                    : block.slice(block.samples() - 1, block.samples()).values();
            blockStart += block.samples();
            Block next = source.next();
            ended = next == null;
            block = next == null ? Block.zeros(0, block.channels()) : next;
        }
        int at = (int) (index - blockStart);
        return ended || at < 0 ? before.clone() : block.slice(at, at + 1).values();
    }
}
