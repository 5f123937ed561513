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
record TextDialect(char separator, boolean spaced) {
    private static final Pattern CLOCK = Pattern.compile("[\\d/.T -]*:\\d\\d[\\d:.,Z+-]*");
    private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

    TextDialect(char separator) {
        this(separator, false);
    }

    /** The dialect of a row of names, in which a comma may also be part of a name. */
    static TextDialect ofNames(String line) {
        return new TextDialect(line.strip().contains("\t") ? '\t' : line.contains(";") ? ';' : ',');
    }

    /** The dialect in which a line is a row of numbers, if there is one. */
    static Optional<TextDialect> ofNumbers(String line) {
        // The comma comes last but one: with another separator on the line, it is a decimal mark.
        for (char separator : new char[] {'\t', ';', '|', ',', ' '}) {
            TextDialect dialect = new TextDialect(separator);
            if (line.strip().indexOf(separator) >= 0 || separator == ' ') {
                List<String> cells = dialect.cells(line);
                long numbers = cells.stream().filter(dialect::isNumber).count();
                long clocks = numbers == 0 || separator == ' '
                        ? 0
                        : cells.stream().filter(CLOCK.asMatchPredicate()).count();
                if (2 * (numbers + clocks) > cells.size() || (numbers > 0 && cells.size() == 2 && separator != ' ')) {
                    return Optional.of(dialect);
                }
            }
        }
        return Optional.empty();
    }

    /** A spreadsheet's error value, such as {@code #N/A}, is damage and no comment. */
    static boolean isComment(String line) {
        return line.startsWith("%")
                || (line.startsWith("#") && !ERROR_VALUE.matcher(line).lookingAt());
    }

    List<String> cells(String line) {
        TextRow row = new TextRow(this);
        row.split(line.toCharArray(), 0, line.length());
        return IntStream.range(0, row.size()).mapToObj(row::text).toList();
    }

    boolean isNumber(String cell) {
        return !Double.isNaN(TextRow.number(cell));
    }
}
