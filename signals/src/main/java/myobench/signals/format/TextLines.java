package myobench.signals.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import myobench.documents.BadInputException;

/** The lines of a text file that hold more than separators, without making a string of each. */
final class TextLines implements Closeable {
    private static final int LONGEST_LINE = 1 << 20;

    private final Path file;
    private final Reader reader;
    private char[] chars = new char[1 << 16];
    private int from;
    private int to;
    private int next;
    private int filled;
    private long number;
    private long emptyRows;
    private boolean afterReturn;

    TextLines(TextSource source) throws IOException {
        file = source.file();
        reader = source.opener().open();
    }

    /** Moves to the next line; false at the end. */
    boolean advance() throws IOException {
        emptyRows = 0;
        while (advanceOne()) {
            boolean hasCells = false;
            for (int i = from; i < to; i++) {
                if (",;|\t\"".indexOf(chars[i]) >= 0) {
                    hasCells = true;
                } else if (!TextRow.isPadding(chars[i])) {
                    return true;
                }
            }
            emptyRows += hasCells ? 1 : 0;
        }
        return false;
    }

    /** Of the lines that the last move passed over, those that had separators or quotes, and so empty cells. */
    long emptyRowsBefore() {
        return emptyRows;
    }

    boolean isComment() {
        return (chars[from] == '%' || chars[from] == '#') && TextDialect.isComment(text());
    }

    String text() {
        return new String(chars, from, to - from);
    }

    long number() {
        return number;
    }

    /** The row is good until the next move. */
    void splitInto(TextRow row) {
        row.split(chars, from, to);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean advanceOne() throws IOException {
        if (afterReturn && (next < filled || refill()) && chars[next] == '\n') {
            next++;
        }
        int length = 0;
        do {
            length = lineEnd(chars, next + length, filled) - next;
        } while (next + length == filled && refill());
        if (next == filled) {
            return false;
        }
        from = next;
        to = from + length;
        afterReturn = to < filled && chars[to] == '\r';
        next = Math.min(to + 1, filled);
        number++;
        return true;
    }

    private static int lineEnd(char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text[i] <= '\r' && (text[i] == '\n' || text[i] == '\r')) {
                return i;
            }
        }
        return to;
    }

    private boolean refill() throws IOException {
        filled -= next;
        System.arraycopy(chars, next, chars, 0, filled);
        next = 0;
        if (filled == LONGEST_LINE) {
            throw new BadInputException(
                    file + ":" + (number + 1)
                            + ": is over a million characters long; expected a row for each sample, or --orientation channels-in-rows");
        }
        chars = filled == chars.length ? Arrays.copyOf(chars, 2 * filled) : chars;
        int read = reader.read(chars, filled, chars.length - filled);
        filled += Math.max(0, read);
        return read > 0;
    }
}
