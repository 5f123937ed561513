package myobench.scenarios.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.scoring.targets.TargetCursor;
import myobench.signals.Block;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.system.Trial;
import org.jspecify.annotations.Nullable;

/** Cuts trials out of their recordings, one at a time. A recording is streamed once, unless its trials overlap. */
public final class TrialReader implements Iterator<Trial>, AutoCloseable {
    private final Deque<Row> waiting = new ArrayDeque<>();
    private final IdentityHashMap<Row, Trial.Origin> origins = new IdentityHashMap<>();
    private final Layout layout;
    private final String firstName;
    private Recording recording;
    private Source source;
    private Cursor cursor;
    private long position;
    private final boolean withTargets;
    private @Nullable TargetCursor targets;
    private long readingNs;

    /** {@code rows} must not be empty. They are read recording by recording, in order of time. */
    public TrialReader(List<Row> rows) {
        this(rows, false);
    }

    /** With {@code withTargets}, the trials have their recordings' targets in place of labels. */
    public TrialReader(List<Row> rows, boolean withTargets) {
        this.withTargets = withTargets;
        Dataset.group(rows, Row::recording)
                .values()
                .forEach(same -> passes(same).forEach(waiting::addAll));
        Dataset.group(rows, row -> List.of(row.subject(), row.day(), row.label()))
                .values()
                .forEach(this::countRepetitions);
        recording = waiting.element().recording();
        firstName = recording.name();
        source = recording.open();
        cursor = new Cursor(source);
        layout = source.layout();
    }

    /** The layout of the first recording, which the others must share. */
    public Layout layout() {
        return layout;
    }

    @Override
    public boolean hasNext() {
        return !waiting.isEmpty();
    }

    @Override
    public Trial next() {
        long startNs = System.nanoTime();
        Trial trial = read(waiting.remove());
        readingNs += System.nanoTime() - startNs;
        return trial;
    }

    /** The row of the trial that {@link #next} will return. */
    public Row nextRow() {
        return waiting.element();
    }

    /** The time spent in {@link #next} so far. */
    public long readingNs() {
        return readingNs;
    }

    private void countRepetitions(List<Row> alike) {
        for (int i = 0; i < alike.size(); i++) {
            Row row = alike.get(i);
            String repetition = row.repetition().isEmpty() ? Integer.toString(i + 1) : row.repetition();
            origins.put(row, new Trial.Origin(row.subject(), row.day(), repetition));
        }
    }

    private Trial read(Row row) {
        if (!row.recording().equals(recording) || source.layout().sampleAt(row.startS()) < position) {
            reopen(row);
        }
        Layout own = source.layout();
        List<Block> parts = new ArrayList<>();
        long end = own.sampleAt(row.endS());
        position = cursor.read(own.sampleAt(row.startS()), end, parts::add);
        if (position < end) {
            row.requireWithin(position, own);
        }
        Block samples = Block.join(layout.channels(), parts);
        return new Trial(
                withTargets ? Trial.UNLABELLED : row.label(),
                samples,
                source.description().names(),
                origins.getOrDefault(row, Trial.Origin.UNKNOWN),
                withTargets
                        ? targets(own.sampleAt(row.startS()), samples.samples(), own.rateHz())
                        : Trial.Targets.NONE);
    }

    private Trial.Targets targets(long first, int samples, double rateHz) {
        if (targets == null) {
            targets = new TargetCursor(recording.targets());
        }
        return new Trial.Targets(targets.names(), targets.along(first, samples, rateHz));
    }

    @Override
    public void close() {
        source.close();
        if (targets != null) {
            targets.close();
            targets = null;
        }
    }

    private void reopen(Row row) {
        Source next = row.recording().open();
        close();
        source = next;
        recording = row.recording();
        cursor = new Cursor(source);
        if (!layout.fits(source.layout())) {
            throw new BadInputException(row.place() + ": " + recording.name() + " has "
                    + source.layout().describe() + ", but " + firstName + " has " + layout.describe());
        }
    }

    /** Divides the rows of one recording into the fewest lists in which none overlaps the next. */
    private static List<List<Row>> passes(List<Row> rows) {
        List<List<Row>> passes = new ArrayList<>();
        for (Row row :
                rows.stream().sorted(Comparator.comparingDouble(Row::startS)).toList()) {
            passes.stream()
                    .filter(pass -> pass.get(pass.size() - 1).endS() <= row.startS())
                    .findFirst()
                    .ifPresentOrElse(pass -> pass.add(row), () -> passes.add(new ArrayList<>(List.of(row))));
        }
        return passes;
    }
}
