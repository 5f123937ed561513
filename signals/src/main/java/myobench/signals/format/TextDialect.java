package myobench.signals.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How one text file splits its lines into cells, and writes its numbers. A space stands for any run of blanks. */
record TextDialect(char separator) {
    private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

    /** The dialect in which a line is a row of numbers, if there is one. */
    static Optional<TextDialect> ofNumbers(String line) {
        // The comma comes last but one: with another separator on the line, it is a decimal mark.
        for (char separator : new char[] {'\t', ';', '|', ',', ' '}) {
            TextDialect dialect = new TextDialect(separator);
            if (line.strip().indexOf(separator) >= 0 || separator == ' ') {
                List<String> cells = dialect.cells(line);
                long numbers = cells.stream().filter(dialect::isNumber).count();
                if (2 * numbers > cells.size() || (numbers > 0 && cells.size() == 2 && separator != ' ')) {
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

    /** Whether a line holds only blanks and separators, as a spreadsheet saves an empty row. */
    static boolean isEmpty(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (!isPadding(line.charAt(i)) && ",;|".indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** The cells of a line, without quotes, blanks or the empty cells of a trailing separator. */
    List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : separator;
            if (c == '"') {
                quoted = !quoted;
            } else if (c == separator && (!quoted || i == line.length())) {
                String cell = bare(line, start, i);
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = i + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** The cell's value, or NaN if it is not a finite number. */
    double number(String cell) {
        // The parser would also take Java's own forms, such as 1d.
        char last = cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
        if (last != '.' && (last < '0' || last > '9')) {
            return Double.NaN;
        }
        try {
            double value = JavaDoubleParser.parseDouble(cell.replace(',', '.').replace('\u2212', '-'));
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String bare(String line, int start, int end) {
        int from = start;
        int to = end;
        while (from < to && isPadding(line.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(line.charAt(to - 1))) {
            to--;
        }
        return line.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c == '"' || c == '\u00A0';
    }
}
