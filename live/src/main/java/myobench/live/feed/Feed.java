package myobench.live.feed;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** A device, a stream, a file or a simulation as it runs. It tells the samples that were lost from those that came. */
public final class Feed implements Source {
    /** Who sets the pace. */
    public enum Kind {
        /** A device or a stream, which waits for nobody. */
        LIVE,
        /** A device in this program, whose time passes as it is read. */
        EMULATED,
        /** A file or a simulation. */
        PLAYBACK
    }

    /** What a source knows of its own troubles. */
    public interface Health {
        /** How many samples it has lost so far. It fills each gap with blocks of their own. */
        long lostSamples();

        /** What makes the other samples doubtful. Any thread may ask. */
        default List<String> warnings() {
            return List.of();
        }
    }

    private final String name;
    private final Kind kind;
    private final Source source;
    private final Health health;
    private final List<Range> ranges;
    private BooleanSupplier ending = () -> false;
    private long wanted = Long.MAX_VALUE;
    private long samples;
    private long lostSamples;
    private boolean closed;

    /** Takes over the source. {@code ranges} has one for each channel, or none where they are not known. */
    public Feed(String name, Kind kind, Source source, Health health, List<Range> ranges) {
        this.name = name;
        this.kind = kind;
        this.source = source;
        this.health = health;
        this.ranges = List.copyOf(ranges);
    }

    /** A file or a simulation, which loses nothing. */
    public static Feed playback(String name, Source source) {
        return new Feed(name, Kind.PLAYBACK, source, () -> 0, List.of());
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public List<String> warnings() {
        return health.warnings();
    }

    public Optional<Range> range(int channel) {
        return ranges.isEmpty() ? Optional.empty() : Optional.of(ranges.get(channel));
    }

    @Override
    public Layout layout() {
        return source.layout();
    }

    @Override
    public Description description() {
        return source.description();
    }

    @Override
    public List<Annotation> annotations() {
        return source.annotations();
    }

    /** Ends the signal after so long, if it has not ended before. */
    public void endAfter(double durationS) {
        wanted = Math.max(1, layout().sampleAt(durationS));
    }

    /** Ends the signal at the first chunk after this holds. */
    public void endWhen(BooleanSupplier condition) {
        ending = condition;
    }

    /** The next samples, or null at the end. That closes the source, so a device stops at once. */
    public @Nullable Chunk nextChunk() {
        Block block = closed || samples >= wanted || ending.getAsBoolean() ? null : source.next();
        if (block == null) {
            close();
            return null;
        }
        int length = (int) Math.min(block.samples(), wanted - samples);
        boolean lost = health.lostSamples() > lostSamples;
        samples += length;
        lostSamples += lost ? length : 0;
        return new Chunk(length == block.samples() ? block : block.slice(0, length), lost);
    }

    @Override
    public @Nullable Block next() {
        Chunk chunk = nextChunk();
        return chunk == null ? null : chunk.block();
    }

    /** How many were delivered, lost ones included. */
    public long samples() {
        return samples;
    }

    /** Whether it has fewer samples than {@link #endAfter} asked for. */
    public boolean isShort() {
        return wanted != Long.MAX_VALUE && samples < wanted;
    }

    public long lostSamples() {
        return lostSamples;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            source.close();
        }
    }
}
