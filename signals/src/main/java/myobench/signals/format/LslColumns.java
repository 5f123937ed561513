package myobench.signals.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.lsl.LslInlet;
import myobench.signals.lsl.StampGaps;
import org.jspecify.annotations.Nullable;

/** A stream of Lab Streaming Layer. Samples that were lost repeat the last one. */
final class LslColumns implements LiveColumns {
    private static final int BLOCK_VALUES = 1 << 16;

    /** Samples that came, after so many that did not. */
    private record Run(long missing, Block block) {}

    private final LslInlet inlet;
    private final List<String> names;
    private final List<Unit> units;
    private final StampGaps stamps;
    private final Queue<Run> runs = new ArrayDeque<>();
    private final List<Annotation> gaps = new ArrayList<>();
    private final double[] last;
    private @Nullable Block afterGap;
    private long position;
    private long missing;
    private long lost;

    LslColumns(LslInlet inlet) {
        this.inlet = inlet;
        Description about = inlet.description();
        names = about.names();
        units = about.units().stream().map(Unit::of).toList();
        stamps = new StampGaps(inlet.rateHz());
        last = new double[names.size()];
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public List<String> units() {
        return units.stream().map(Unit::name).toList();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return inlet.rateHz() > 0 ? OptionalDouble.of(inlet.rateHz()) : OptionalDouble.empty();
    }

    /** The gaps so far. */
    @Override
    public List<Annotation> annotations() {
        return List.copyOf(gaps);
    }

    @Override
    public long lostSamples() {
        return lost;
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (lost > 0) {
            remarks.add("its time stamps show that " + lost + " samples were lost, the first at "
                    + Numbers.fixed(gaps.get(0).startS(), 3) + " s; the last sample is held through each gap");
        }
        if (inlet.unread() > 0) {
            remarks.add("liblsl dropped the last " + inlet.unread()
                    + " samples when the sender went away; it keeps those of a sender with a source_id");
        }
        return remarks;
    }

    @Override
    public @Nullable Block read(int[] channels) {
        Block came = afterGap == null ? nextRun() : afterGap;
        if (came == null) {
            return null;
        }
        afterGap = missing > 0 ? came : null;
        Block block = missing > 0 ? held(channels) : converted(came.pick(channels), channels);
        position += block.samples();
        return block;
    }

    @Override
    public void close() {
        inlet.close();
    }

    private @Nullable Block nextRun() {
        LslInlet.Stamped chunk = runs.isEmpty() ? inlet.pull() : null;
        if (chunk != null) {
            split(chunk);
        }
        Run run = runs.poll();
        if (run == null) {
            return null;
        }
        missing = run.missing;
        lost += missing;
        if (missing > 0) {
            gaps.add(new Annotation(position / inlet.rateHz(), missing / inlet.rateHz(), "gap"));
        }
        return run.block;
    }

    private void split(LslInlet.Stamped chunk) {
        int from = 0;
        long before = stamps.missingBefore(chunk.stampsS()[0]);
        for (int n = 1; n < chunk.stampsS().length; n++) {
            long gap = stamps.missingBefore(chunk.stampsS()[n]);
            if (gap > 0) {
                runs.add(new Run(before, chunk.block().slice(from, n)));
                from = n;
                before = gap;
            }
        }
        runs.add(new Run(before, chunk.block().slice(from, chunk.stampsS().length)));
    }

    private Block held(int[] channels) {
        Block held = Block.zeros((int) Math.min(missing, BLOCK_VALUES / channels.length), channels.length);
        Arrays.setAll(held.values(), i -> last[channels[i % channels.length]]);
        missing -= held.samples();
        return held;
    }

    private Block converted(Block block, int[] channels) {
        double[] values = block.values();
        for (int i = 0; i < values.length; i++) {
            int channel = channels[i % channels.length];
            values[i] *= units.get(channel).scale();
            last[channel] = values[i];
        }
        return block;
    }
}
