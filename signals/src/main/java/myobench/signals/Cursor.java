package myobench.signals;

import java.util.function.Consumer;

/** Cuts stretches out of a source, in order of time, holding no more than one block. */
public final class Cursor {
    private final Source source;
    private Block block;
    private long blockStart;

    public Cursor(Source source) {
        this.source = source;
        this.block = Block.zeros(0, source.layout().channels());
    }

    /**
     * Hands over the samples from {@code from} up to {@code to}, and returns where it stopped: {@code to}, or the length
     * of a source that ends sooner. {@code from} must not lie before the end of the previous stretch.
     */
    public long read(long from, long to, Consumer<Block> handler) {
        while (true) {
            long blockEnd = blockStart + block.samples();
            long first = Math.max(from, blockStart);
            long last = Math.min(to, blockEnd);
            if (first < last) {
                handler.accept(block.slice((int) (first - blockStart), (int) (last - blockStart)));
            }
            if (blockEnd >= to) {
                return to;
            }
            Block next = source.next();
            if (next == null) {
                return blockEnd;
            }
            block = next;
            blockStart = blockEnd;
        }
    }
}
