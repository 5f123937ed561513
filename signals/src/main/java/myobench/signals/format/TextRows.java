package myobench.signals.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import myobench.documents.BadInputException;
import org.jspecify.annotations.Nullable;

/** The rows of samples of a text recording, from the first to the last. A row of bare separators is one of them. */
final class TextRows implements Closeable {
    private static final int LONGEST_HEADING = 100;

    private final Path file;
    private final TextPlan plan;
    private final TextLines lines;
    private final long firstLine;
    private final int needed;
    private final TextRow row;
    private final TextRow emptyRow;
    private final List<String> heading = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private TimeColumn timeColumn = TimeColumn.NONE;
    private double step = Double.NaN;
    private int[] columns = new int[0];
    private double time = Double.NaN;
    private long line;
    private long count;
    private long blankLines;
    private long messages;
    private long firstMessage;
    private long emptyRowsDue;
    private boolean rowDue;
    private boolean lineAhead;
    private boolean ended;

    /** The fewest cells that a row has had, and the line at which that began. */
    private int narrowest;

    private long narrowedAt;

    TextRows(TextSource source, TextPlan plan, long firstLine) throws IOException {
        this.plan = plan;
        this.firstLine = firstLine;
        file = source.file();
        needed = plan.neededCells();
        narrowest = needed;
        row = new TextRow(plan.dialect());
        emptyRow = new TextRow(plan.dialect());
        lines = new TextLines(source);
    }

    /** Says which columns will be read, and their time, whose steady {@code step} may be NaN. */
    void follow(int[] columns, TimeColumn timeColumn, double step) {
        this.columns = columns.clone();
        this.timeColumn = timeColumn;
        this.step = step;
    }

    /** The next row, which is good until the next call; null at the end. */
    @Nullable
    TextRow next() throws IOException {
        if (!rowDue) {
            heading.clear();
            rowDue = advance();
        }
        if (!rowDue) {
            return null;
        }
        count++;
        rowDue = emptyRowsDue > 0;
        emptyRowsDue -= rowDue ? 1 : 0;
        return rowDue ? emptyRow : row;
    }

    /** The time of the row; NaN if it has none. */
    double time() {
        return rowDue ? Double.NaN : time;
    }

    /** The lines ahead of the row, if it starts a new block. */
    List<String> heading() {
        return heading;
    }

    long lineNumber() {
        return line;
    }

    /** What was doubtful about the rows so far. */
    List<String> remarks() {
        List<String> all = new ArrayList<>(remarks);
        // Where every other line is empty, they come from doubled line ends.
        if (plan.width() == 1 && blankLines > 0 && 3 * blankLines < count) {
            all.add("empty lines are passed over, " + blankLines + " in all; write NaN for a missing sample");
        }
        if (messages > 0) {
            all.add("lines of words are passed over, " + messages + " in all, first at line " + firstMessage);
        }
        if (ended && plan.samples() > 0 && plan.samples() != count) {
            all.add("the header announces " + plan.samples() + " samples, but the file holds " + count);
        }
        row.guessedThousands()
                .ifPresent(cell -> all.add("numbers such as " + cell
                        + " are read as thousands; if the comma is a decimal mark, save the file with points"));
        return all;
    }

    BadInputException error(long at, String problem) {
        return new BadInputException(file + ":" + at + ": " + problem);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    /** Moves to the next row with something in it, and counts the empty ones ahead of it. Those at the end are none. */
    private boolean advance() throws IOException {
        long empty = 0;
        while (!ended && (lineAhead || lines.advance())) {
            lineAhead = false;
            long before = line;
            line = lines.number();
            if (line < firstLine) {
                continue;
            }
            empty += plan.dialect().separator() != ' ' || plan.width() == 1 ? lines.emptyRowsBefore() : 0;
            blankLines += count > 0 ? line - before - 1 - lines.emptyRowsBefore() : 0;
            if (lines.isComment() && !(plan.width() == 1 && lines.text().matches("#{2,}\\s*"))) {
                continue;
            }
            lines.splitInto(row);
            if (plan.shape() == TextPlan.Shape.BLOCKS && LabChartExport.isHeading(row)) {
                if (heading.size() < LONGEST_HEADING) {
                    heading.add(lines.text());
                }
                continue;
            }
            if (plan.shape() == TextPlan.Shape.LOG
                    && row.size() != plan.width()
                    && row.startsWithLetter(0)
                    && !row.isMissing(0)) {
                firstMessage = messages++ == 0 ? line : firstMessage;
                continue;
            }
            if (isLast()) {
                break;
            }
            double now = timeColumn.isPresent() ? timeColumn.read(row) : Double.NaN;
            if (plan.shape() == TextPlan.Shape.STAGGERED && hasEnded(now)) {
                empty++;
                continue;
            }
            emptyRowsDue = empty == 0 || !heading.isEmpty() ? 0 : missingRows(empty, now);
            time = now;
            return true;
        }
        ended = true;
        return false;
    }

    /** An empty row is a missing sample, unless the times go on across it. */
    private long missingRows(long empty, double now) {
        if (count == 0) {
            if (!timeColumn.isPresent() && plan.shape() != TextPlan.Shape.STAGGERED) {
                remarks.add("empty rows ahead of the first sample are passed over, " + empty + " in all");
            }
            return plan.shape() == TextPlan.Shape.STAGGERED && !timeColumn.isPresent() ? empty : 0;
        }
        double between = (now - time) / step - 1;
        return Double.isNaN(between) ? empty : Math.max(0, Math.min(empty, Math.round(between)));
    }

    /** A signal that has ended leaves its cells empty, or fills them and its time with zeros. */
    private boolean hasEnded(double now) {
        boolean empty = columns.length > 0;
        for (int column : columns) {
            empty &= row.isEmpty(column);
        }
        return empty || (now == 0 && time > 0);
    }

    /** Whether the samples end ahead of this line. It refuses a line that has gained or lost cells. */
    private boolean isLast() throws IOException {
        if (plan.shape() == TextPlan.Shape.SECTION) {
            return row.size() == 1 && row.text(0).matches("[A-Za-z ]+");
        }
        boolean table = plan.shape() != TextPlan.Shape.RAGGED && plan.shape() != TextPlan.Shape.STAGGERED;
        if (table && row.size() > plan.width() && !endsInComment()) {
            throw wrongWidth(line, row.size());
        }
        int cells = Math.min(row.separated(), needed);
        if (cells > narrowest) {
            throw wrongWidth(narrowedAt, narrowest);
        }
        return cells < narrowest && narrow(cells);
    }

    /** The last columns may end early, for good. A last line that is short was cut, and its last number with it. */
    private boolean narrow(int cells) throws IOException {
        String text = lines.text();
        lineAhead = lines.advance();
        if (!lineAhead && count > 0) {
            remarks.add("the last line, " + line + ", is cut short and is left out");
            return true;
        }
        // Looking ahead has spoilt the row. Between blanks, nothing shows which column has ended.
        row.split(text);
        if (count == 0 || plan.dialect().separator() == ' ') {
            throw wrongWidth(line, row.size());
        }
        narrowest = cells;
        narrowedAt = line;
        return false;
    }

    /** Words after the last column are a comment. More numbers are two rows run together. */
    private boolean endsInComment() {
        int first = plan.width();
        while (row.isEmpty(first)) {
            first++;
        }
        char start = row.text(first).charAt(0);
        return (start == '#' || Character.isLetter(start)) && !row.isMissing(first);
    }

    private BadInputException wrongWidth(long at, int cells) {
        return error(
                at, "has " + cells + (cells == 1 ? " value" : " values") + ", but the other rows have " + plan.width());
    }
}
