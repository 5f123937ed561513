package myobench.signals.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of one line, without quotes, blanks or the empty cells of a trailing separator. It is used again and again. */
final class TextRow {
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,4}):(\\d\\d(?:[.,]\\d{1,12})?)");

    private final TextDialect dialect;
    private char[] chars = new char[0];
    private int[] bounds = new int[64];
    private int size;
    private boolean foreignMarks;

    TextRow(TextDialect dialect) {
        this.dialect = dialect;
    }

    static boolean isPadding(char c) {
        return c <= ' ' || c == '"' || c == '\u00A0';
    }

    void split(char[] line, int from, int to) {
        chars = line;
        size = 0;
        foreignMarks = false;
        char separator = dialect.separator();
        boolean quoted = false;
        int start = from;
        for (int i = from; i < to; i++) {
            char c = line[i];
            if (c >= '-' && c <= '9') {
                continue;
            }
            if (c == separator && !quoted && (!dialect.spaced() || i + 1 == to || line[i + 1] == ' ')) {
                add(start, i);
                start = i + 1;
            } else if (c == '"') {
                quoted = !quoted;
            } else {
                foreignMarks |= c == ',' || c == '\u2212';
            }
        }
        add(start, to);
        while (size > 0 && isEmpty(size - 1)) {
            size--;
        }
    }

    int size() {
        return size;
    }

    boolean isEmpty(int cell) {
        return cell >= size || bounds[2 * cell] == bounds[2 * cell + 1];
    }

    String text(int cell) {
        return isEmpty(cell) ? "" : new String(chars, bounds[2 * cell], bounds[2 * cell + 1] - bounds[2 * cell]);
    }

    /** The cell's value, or NaN if it is not a finite number. */
    double number(int cell) {
        if (isEmpty(cell)) {
            return Double.NaN;
        }
        return foreignMarks ? number(text(cell)) : number(chars, bounds[2 * cell], bounds[2 * cell + 1]);
    }

    /** The seconds that a time of day such as {@code 12:00:53.329} stands for, with or without a date; else NaN. */
    double clockS(int cell) {
        Matcher clock = CLOCK.matcher(text(cell));
        if (!clock.find()) {
            return Double.NaN;
        }
        int hours = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
        return 60 * (60 * hours + Integer.parseInt(clock.group(2))) + number(clock.group(3));
    }

    static double number(String cell) {
        return number(cell.replace(',', '.').replace('\u2212', '-').toCharArray(), 0, cell.length());
    }

    private static double number(char[] text, int from, int to) {
        // The parser would also take Java's own forms, such as 1d.
        char last = from == to ? ' ' : text[to - 1];
        if (last != '.' && (last < '0' || last > '9')) {
            return Double.NaN;
        }
        try {
            double value = JavaDoubleParser.parseDouble(text, from, to - from);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private void add(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && isPadding(chars[from])) {
            from++;
        }
        while (to > from && isPadding(chars[to - 1])) {
            to--;
        }
        if (from < to || dialect.separator() != ' ') {
            bounds = 2 * size == bounds.length ? Arrays.copyOf(bounds, 4 * size) : bounds;
            bounds[2 * size] = from;
            bounds[2 * size++ + 1] = to;
        }
    }
}
