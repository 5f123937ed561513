package myobench.signals.format;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import myobench.signals.Annotation;
import myobench.signals.Layout;

/** How a signal is cut into records: {@code samples} of each channel, and {@code noteBytes} for annotations. */
record EdfRecords(int samples, double durationS, int noteBytes) {
    /** Holds a record's own time stamp. */
    static final int STAMP_BYTES = 24;

    private static final int CAPTURE_NOTE_BYTES = 300;
    private static final int LARGEST_BYTES = 8 << 20;
    private static final int MOST_SMALL_RECORDS = 100_000;

    /** For a signal of unknown length: about half a second, which is all that a crash can lose. */
    static EdfRecords open(Layout layout) {
        return choose(layout, samples -> samples <= layout.rateHz() / 2, CAPTURE_NOTE_BYTES);
    }

    /** Records that need no padding, if the header can state their duration, with room for every annotation. */
    static EdfRecords fitting(Layout layout, long length, List<Annotation> notes) {
        EdfRecords cut = choose(
                layout,
                samples -> length % samples == 0
                        && (length / samples <= MOST_SMALL_RECORDS || samples >= layout.rateHz() / 20),
                0);
        IntSummaryStatistics sizes =
                notes.stream().mapToInt(note -> EdfNotes.encode(note).length).summaryStatistics();
        long share = notes.isEmpty() ? 0 : sizes.getSum() / Math.max(1, length / cut.samples) + sizes.getMax();
        long bytes = STAMP_BYTES + share + (length % cut.samples == 0 ? 0 : 3 * STAMP_BYTES);
        // A multiple of both widths of a sample.
        return new EdfRecords(cut.samples, cut.durationS, Math.toIntExact((bytes + 5) / 6 * 6));
    }

    /** The truest rate comes first, then a preferred size, then the duration nearest to a second. */
    private static EdfRecords choose(Layout layout, IntPredicate preferred, int noteBytes) {
        double rateHz = layout.rateHz();
        int most = (int) Math.min(Math.max(10 * rateHz, 2), LARGEST_BYTES / 3.0 / layout.channels());
        EdfRecords best = new EdfRecords(1, 1, noteBytes);
        double lowestCost = Double.POSITIVE_INFINITY;
        for (int samples = 1; samples <= most; samples++) {
            double durationS = Math.max(1, Math.rint(1e6 * samples / rateHz)) / 1e6;
            double error = Math.abs(samples / durationS / rateHz - 1);
            double cost = (error < 1e-12 ? 0 : 1000 + 1e12 * error)
                    + (preferred.test(samples) ? 0 : 100)
                    + Math.abs(Math.log(durationS));
            if (cost < lowestCost) {
                lowestCost = cost;
                best = new EdfRecords(samples, durationS, noteBytes);
            }
        }
        return best;
    }
}
