package myobench.signals.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The cells of one line, without quotes, blanks or the empty cells of a trailing separator. It is used again and again. */
final class TextRow {
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,4}):(\\d\\d(?:[.,]\\d{1,12})?)");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)[-+]?(nan(\\(ind\\))?|inf|infinity|\u221E|1\\.#(ind|inf|qnan)0*)|#?n/?a|<na>|null|none|");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d+)?");

    /** Thousands that are grouped in a way that no fraction could be. */
    private static final Pattern PLAIN_GROUPS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}(?:(?:\\.\\d{3}){1,6},\\d+"
            + "|(?:['\u2019\u00A0\u202F]\\d{3}){1,6}(?:[.,]\\d+)?)");

    private static final int LONGEST_QUOTE = 40;
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(EXACT_DIGITS).toArray();

    private final TextDialect dialect;
    private char[] chars = new char[0];
    private int[] bounds = new int[64];
    private int size;
    private int separated;
    private boolean foreignMarks;
    private String guessedThousands = "";

    TextRow(TextDialect dialect) {
        this.dialect = dialect;
    }

    static boolean isPadding(char c) {
        return c <= ' ' || c == '"' || c == '\u00A0';
    }

    void split(String line) {
        split(line.toCharArray(), 0, line.length());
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
                foreignMarks |= c == ',' || c == '\'' || c >= '\u00A0';
            }
        }
        add(start, to);
        separated = size;
        while (size > 0 && isEmpty(size - 1)) {
            size--;
        }
    }

    int size() {
        return size;
    }

    /** The number of cells, with the empty ones at the end. */
    int separated() {
        return separated;
    }

    boolean isEmpty(int cell) {
        return cell >= size || bounds[2 * cell] == bounds[2 * cell + 1];
    }

    /** Whether it is empty, or has one of the words that programs write for no number. */
    boolean isMissing(int cell) {
        return isEmpty(cell) || isMissing(text(cell));
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    boolean startsWithLetter(int cell) {
        return !isEmpty(cell) && Character.isLetter(chars[bounds[2 * cell]]);
    }

    String text(int cell) {
        return isEmpty(cell) ? "" : new String(chars, bounds[2 * cell], bounds[2 * cell + 1] - bounds[2 * cell]);
    }

    /** For a message. */
    String quoted(int cell) {
        return quoted(text(cell));
    }

    static String quoted(String cell) {
        return "\"" + cell.substring(0, Math.min(cell.length(), LONGEST_QUOTE)) + "\"";
    }

    /** The cell's value, or NaN if it is not a finite number. */
    double number(int cell) {
        if (isEmpty(cell)) {
            return Double.NaN;
        }
        return foreignMarks ? foreignNumber(text(cell)) : number(chars, bounds[2 * cell], bounds[2 * cell + 1]);
    }

    private double foreignNumber(String text) {
        if (dialect.comma() == TextDialect.Comma.DECIMAL || !isGrouped(text)) {
            return number(text);
        }
        if (dialect.comma() == TextDialect.Comma.PROBABLY_THOUSANDS && guessedThousands.isEmpty()) {
            guessedThousands = text.matches("[^,.]*,\\d+") ? text : "";
        }
        return number(text.replace(",", ""));
    }

    /** The first cell of any line so far that was read as thousands, though it could be a fraction. */
    Optional<String> guessedThousands() {
        return Optional.of(guessedThousands).filter(cell -> !cell.isEmpty());
    }

    /** Whether its commas could group thousands. */
    static boolean isGrouped(String cell) {
        return COMMA_GROUPS.matcher(cell).matches();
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

    /** A single comma is the decimal mark. */
    static double number(String cell) {
        double value = number(cell.replace(',', '.').replace('\u2212', '-').toCharArray(), 0, cell.length());
        if (!Double.isNaN(value) || cell.length() < 5) {
            return value;
        }
        if (isGrouped(cell)) {
            return number(cell.replace(",", ""));
        }
        return PLAIN_GROUPS.matcher(cell).matches()
                ? number(cell.replaceAll(cell.contains(",") ? "[^-+\u2212\\d,]" : "[^-+\u2212\\d.]", ""))
                : Double.NaN;
    }

    /**
     * Most cells are short plain decimals. Their digits and their power of ten are both exact as doubles, so one division
     * rounds as the general parser does, in less time.
     */
    private static double number(char[] text, int from, int to) {
        if (to - from > EXACT_DIGITS || from == to) {
            return anyNumber(text, from, to);
        }
        int start = text[from] == '-' ? from + 1 : from;
        int point = -1;
        long digits = 0;
        for (int i = start; i < to; i++) {
            char digit = (char) (text[i] - '0');
            if (digit <= 9) {
                digits = 10 * digits + digit;
            } else if (text[i] == '.' && point < 0 && i > start) {
                point = i;
            } else {
                return anyNumber(text, from, to);
            }
        }
        double size = start == to ? Double.NaN : (double) digits / TENS[point < 0 ? 0 : to - 1 - point];
        return size * (1 - 2 * (start - from));
    }

    private static double anyNumber(char[] text, int from, int to) {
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
