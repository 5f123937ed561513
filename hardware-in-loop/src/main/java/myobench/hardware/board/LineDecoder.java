package myobench.hardware.board;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.amplifier.Scale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text lines of a board file. Garbage can look like a line, so it starts only on a few sound ones in a row.
 * A damaged line is a loss, and a header or a message is not.
 */
final class LineDecoder implements FrameDecoder {
    private static final int LINES_TO_LOCK = 3;
    private static final int LONGEST_LINE = 1 << 14;

    /** Begins as a word or a comment does. Arduino prints nan, inf and ovf for numbers that it cannot show. */
    private static final Pattern MESSAGE =
            Pattern.compile("(?!(?i:nan|inf|ovf)\\b)([#\\[]|[A-Za-z]{2}|[A-Za-z]\\w*[ ,;\t]+[A-Za-z])[\t -~]*");

    private final LineKeys format;
    private final double rateHz;
    private final Scale scale;
    private final boolean widthStated;
    private final double[] counts;
    private final StringBuilder line = new StringBuilder();
    private final List<LineKeys.Columns> firstLines = new ArrayList<>();
    private boolean mayBeCut;
    private int width;
    private boolean labelled;
    private double meanLineLength;
    private int damagedLines;
    private int lastCounter = -1;

    /** A line whose counter jumped. The next one shows whether lines were lost or the counter was damaged. */
    private LineKeys.@Nullable Columns jumped;

    /** Where the file states no number of channels, lines may have more than {@code channels}, but all the same. */
    LineDecoder(LineKeys format, BoardKeys board, int channels) {
        this.format = format;
        rateHz = board.requiredRateHz();
        scale = board.scale();
        widthStated = board.channels() != null;
        counts = new double[channels];
        mayBeCut = board.startCommand().length == 0;
    }

    /** The values in a line; 0 until that is known. */
    int width() {
        return width;
    }

    @Override
    public void accept(byte[] bytes, int length, Sink sink) {
        for (int i = 0; i < length; i++) {
            if (bytes[i] != '\n' && bytes[i] != '\r' && line.length() < LONGEST_LINE) {
                line.append((char) (bytes[i] & 0xFF));
                continue;
            }
            String text = line.toString().strip();
            if (!mayBeCut && !text.isEmpty()) {
                take(text, sink);
            }
            mayBeCut = false;
            line.setLength(0);
        }
    }

    /** A line without its end may lack digits, so it waits. */
    @Override
    public void flush(Sink sink) {}

    private void take(String text, Sink sink) {
        LineKeys.Columns columns = format.parse(text);
        if (columns != null && fits(columns.values())) {
            labelled = text.contains(":") || text.contains("=");
            meanLineLength += (text.length() - meanLineLength) * (meanLineLength == 0 ? 1 : 0.05);
            if (width == 0) {
                awaitLock(columns, sink);
            } else {
                follow(columns, sink);
            }
        } else if (!isMessage(text)) {
            firstLines.clear();
            // Two lines that have lost the line end between them are nearly twice as long as one.
            damagedLines += (int) Math.max(1, 0.3 + (text.length() + 1) / (meanLineLength + 1));
        }
    }

    private boolean fits(double[] values) {
        boolean wide = width > 0
                ? values.length == width
                : widthStated ? values.length == counts.length : values.length >= counts.length;
        return wide
                && DoubleStream.of(values)
                        .allMatch(value -> value >= scale.lowest()
                                && value <= scale.highest()
                                && (!scale.whole() || value == Math.rint(value)));
    }

    private boolean isMessage(String text) {
        String prefix = format.prefix();
        if (prefix != null) {
            return !text.contains(prefix) && text.matches("[\t -~]*");
        }
        return MESSAGE.matcher(text).matches() && !(labelled && text.matches(".*[:=] *-?\\d.*"));
    }

    private void awaitLock(LineKeys.Columns columns, Sink sink) {
        if (!firstLines.isEmpty()) {
            LineKeys.Columns before = firstLines.get(firstLines.size() - 1);
            if (before.values().length != columns.values().length || skipped(before.counter(), columns) > 0) {
                firstLines.clear();
            }
        }
        firstLines.add(columns);
        if (firstLines.size() == LINES_TO_LOCK) {
            width = columns.values().length;
            firstLines.forEach(each -> deliver(each, 0, sink));
        }
    }

    private void follow(LineKeys.Columns columns, Sink sink) {
        if (jumped != null
                && (skipped(jumped.counter(), columns) == 0
                        || skipped(lastCounter, jumped) < skipped(lastCounter, columns))) {
            deliver(jumped, format.lostIn(skipped(lastCounter, jumped), rateHz), sink);
        }
        jumped = skipped(lastCounter, columns) > 0 ? columns : null;
        if (jumped == null) {
            deliver(columns, format.period() == 0 ? damagedLines : 0, sink);
        }
    }

    /** The lines between two counters; none where there is no counter. */
    private int skipped(int from, LineKeys.Columns to) {
        return Math.floorMod(to.counter() - from - 1, Math.max(1, format.period()));
    }

    private void deliver(LineKeys.Columns columns, int lostBefore, Sink sink) {
        if (lostBefore > 0) {
            sink.lost(lostBefore);
        }
        System.arraycopy(columns.values(), 0, counts, 0, counts.length);
        sink.sample(counts);
        lastCounter = columns.counter();
        damagedLines = 0;
    }
}
