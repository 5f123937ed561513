package myobench.signals;

/** A whole signal whose stretches can be read in any order, be it in memory or on disk. */
public interface Samples {
    static Samples of(Block block) {
        return new Samples() {
            @Override
            public int channels() {
                return block.channels();
            }

            @Override
            public long samples() {
                return block.samples();
            }

            @Override
            public Block read(long first, int count) {
                return block.slice((int) first, (int) first + count);
            }
        };
    }

    int channels();

    long samples();

    /** A copy of a stretch, which must lie within the signal. */
    Block read(long first, int count);
}
