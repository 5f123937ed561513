package myobench.live;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import myobench.live.feed.Chunk;
import myobench.live.feed.Feed;
import myobench.live.feed.Range;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;

/** Small signals for the tests. */
public final class Signals {
    private Signals() {}

    /** One channel, from the sample {@code from} up to {@code to}. */
    public static Chunk chunk(int from, int to, boolean lost, IntToDoubleFunction value) {
        double[] values = new double[to - from];
        Arrays.setAll(values, n -> value.applyAsDouble(from + n));
        return new Chunk(new Block(1, values), lost);
    }

    /** A live feed that takes each chunk only when it is read. */
    public static Feed feed(double rateHz, Description about, List<Range> ranges, Iterator<Chunk> chunks) {
        long[] lost = new long[1];
        Source source = new Source() {
            @Override
            public Layout layout() {
                return new Layout(rateHz, about.names().size());
            }

            @Override
            public Description description() {
                return about;
            }

            @Override
            public Block next() {
                if (!chunks.hasNext()) {
                    return null;
                }
                Chunk chunk = chunks.next();
                lost[0] += chunk.lost() ? chunk.block().samples() : 0;
                return chunk.block();
            }
        };
        return new Feed("test", Feed.Kind.LIVE, source, () -> lost[0], ranges);
    }
}
