package myobench.simulator;

import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** Plays a signal that is in memory, and leaves it unchanged. */
final class Replay implements Source {
    private final Layout layout;
    private final Block whole;
    private final int blockSamples;
    private int played;

    Replay(Layout layout, Block whole, int blockSamples) {
        this.layout = layout;
        this.whole = whole;
        this.blockSamples = blockSamples;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public @Nullable Block next() {
        int from = played;
        played = Math.min(whole.samples(), from + blockSamples);
        return from == played ? null : whole.slice(from, played);
    }
}
