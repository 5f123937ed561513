package myobench.signals.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How one text file splits its lines into cells. A space stands for any run of blanks.
 *
 * @param spaced whether the separator counts only ahead of a space, being the decimal mark elsewhere
 */
record TextDialect(char separator, boolean spaced, Comma comma) {
    /** The comma comes last but one: with another separator on the line, it is a decimal mark. */
    static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');

    private static final Pattern CLOCK = Pattern.compile("[\\d/.T -]*:\\d\\d[\\d:.,Z+-]*");

    /** A spreadsheet's error value, or the hashes that it saves for a number too wide for its cell. */
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+ *[,;|\t] *[-+\"#\\d.,;|\t]|#+ +[-+]?\\d[-+\\d.,eE ]*$)");

    /** What the comma of {@code 1,234} is. */
    enum Comma {
        DECIMAL,
        THOUSANDS,
        /** Nothing in the first rows speaks against it, and nothing proves it. */
        PROBABLY_THOUSANDS
    }

    TextDialect(char separator, boolean spaced) {
        this(separator, spaced, Comma.DECIMAL);
    }

    TextDialect(char separator) {
        this(separator, false);
    }

    /** The dialect of a row of names, in which a comma may also be part of a name. */
    static TextDialect ofNames(String line) {
        return new TextDialect(line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',');
    }

    /** The dialect in which a line is a row of numbers, if there is one. Missing samples do not count either way. */
    static Optional<TextDialect> ofNumbers(String line) {
        for (char separator : SEPARATORS) {
            TextDialect dialect = new TextDialect(separator);
            if (dialect.parts(line)) {
                List<String> cells = dialect.cells(line);
                long numbers = cells.stream().filter(dialect::isNumber).count();
                if (numbers > 0 && (numbers == cells.size() || dialect.hasEnoughNumbers(cells, numbers))) {
                    return Optional.of(dialect);
                }
                if (!cells.isEmpty() && cells.stream().allMatch("nan"::equalsIgnoreCase)) {
                    return Optional.of(dialect);
                }
            }
        }
        return Optional.empty();
    }

    /** A spreadsheet's error value, such as {@code #N/A}, is no comment. */
    static boolean isComment(String line) {
        return line.startsWith("%")
                || (line.startsWith("#") && !ERROR_VALUE.matcher(line).lookingAt());
    }

    /** Whether it is a time of day, with or without a date. */
    static boolean isClock(String cell) {
        return CLOCK.matcher(cell).matches();
    }

    TextDialect with(Comma other) {
        return new TextDialect(separator, spaced, other);
    }

    /** Whether the line has this separator. Tabs at its end count only after a lone number. */
    boolean parts(String line) {
        return separator == ' '
                || line.strip().indexOf(separator) >= 0
                || (separator == '\t' && line.indexOf('\t') > 0 && isNumber(line.strip()) && !line.contains(","));
    }

    List<String> cells(String line) {
        TextRow row = new TextRow(this);
        row.split(line);
        return IntStream.range(0, row.size()).mapToObj(row::text).toList();
    }

    boolean isNumber(String cell) {
        return !Double.isNaN(TextRow.number(cell));
    }

    private boolean hasEnoughNumbers(List<String> cells, long numbers) {
        long clocks = separator == ' '
                ? 0
                : cells.stream().filter(TextDialect::isClock).count();
        long missing = cells.stream().filter(TextRow::isMissing).count();
        return 2 * (numbers + clocks) > cells.size() - missing || (cells.size() == 2 && separator != ' ');
    }
}
