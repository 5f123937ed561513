package myobench.simulator;

import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** A signal of known length, made block by block. */
final class BlockSource implements Source {
    interface Maker {
        Block make(long first, int samples);
    }

    private final Layout layout;
    private final long samples;
    private final int blockSamples;
    private final Maker maker;
    private long made;

    BlockSource(Layout layout, double durationS, int blockSamples, Maker maker) {
        this.layout = layout;
        this.samples = layout.sampleAt(durationS);
        this.blockSamples = blockSamples;
        this.maker = maker;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public @Nullable Block next() {
        long first = made;
        made = Math.min(samples, first + blockSamples);
        return first == made ? null : maker.make(first, (int) (made - first));
    }
}
