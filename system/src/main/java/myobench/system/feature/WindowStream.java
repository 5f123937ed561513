package myobench.system.feature;

import java.util.function.ObjLongConsumer;
import myobench.signals.Block;

/** Cuts a stream into windows, whatever the size of its blocks. */
public final class WindowStream {
    private final Block window;
    private final long stepValues;
    private final ObjLongConsumer<Block> handler;
    private int filled;
    private long toSkip;
    private long number;

    /** The handler gets each window with its number, and must neither keep nor change it. */
    public WindowStream(Windowing windowing, ObjLongConsumer<Block> handler) {
        this.window = Block.zeros(windowing.lengthSamples(), windowing.layout().channels());
        this.stepValues = (long) windowing.stepSamples() * window.channels();
        this.handler = handler;
    }

    public void accept(Block block) {
        double[] values = block.values();
        double[] buffer = window.values();
        int at = 0;
        while (at < values.length) {
            int skipped = (int) Math.min(toSkip, values.length - at);
            toSkip -= skipped;
            at += skipped;
            int taken = Math.min(buffer.length - filled, values.length - at);
            System.arraycopy(values, at, buffer, filled, taken);
            filled += taken;
            at += taken;
            if (filled == buffer.length) {
                handler.accept(window, number++);
                filled = (int) Math.max(0, buffer.length - stepValues);
                toSkip = Math.max(0, stepValues - buffer.length);
                System.arraycopy(buffer, buffer.length - filled, buffer, 0, filled);
            }
        }
    }
}
