package myobench.signals.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What each column holds in the first rows of samples. */
final class TextSample {
    private static final int MOST_ROWS = 200;

    /** How often a column holds each kind of cell. Damage, such as {@code ###}, is none of them. */
    private static final class Counts {
        int numbers;
        int words;
        int clocks;
        int empty;
        int leadingWords;
        int rises;
        int falls;
        double last = Double.NaN;
    }

    private final List<Counts> columns = new ArrayList<>();
    private final int separated;
    private int rows;
    private int width;

    /** The first line sets the number of cells. Later ones may fill more of them than it does. */
    TextSample(TextDialect dialect, List<String> lines) {
        TextRow row = new TextRow(dialect);
        row.split(lines.get(0));
        separated = row.separated();
        IntStream.range(0, separated).forEach(c -> columns.add(new Counts()));
        // Past the first rows, only the width is still sought.
        for (int i = 0; i < lines.size() && (i < MOST_ROWS || width < separated); i++) {
            row.split(lines.get(i));
            width = row.size() <= separated ? Math.max(width, row.size()) : width;
            if (i < MOST_ROWS) {
                for (int c = 0; c < separated; c++) {
                    count(columns.get(c), row, c);
                }
                rows++;
            }
        }
    }

    /** Up to the last column in which any row has something. */
    int width() {
        return width;
    }

    /** The cells that the separators make, with the empty ones at the end. */
    int separated() {
        return separated;
    }

    boolean isEmpty(int column) {
        return column >= width || (counts(column).empty == rows && column < width - 1);
    }

    boolean isMostlyEmpty(int column) {
        return column >= width || 2 * counts(column).empty > rows;
    }

    boolean holdsWords(int column) {
        Counts counts = counts(column);
        return counts.words > counts.numbers;
    }

    /** Labels may turn into numbers further down. */
    boolean startsWithWords(int column) {
        return counts(column).leadingWords >= Math.min(3, rows);
    }

    boolean holdsTimesOfDay(int column) {
        return counts(column).clocks > counts(column).numbers + counts(column).words;
    }

    /** It rises, if slowly, and falls only as seldom as a counter wraps round. */
    boolean rises(int column) {
        Counts counts = counts(column);
        return counts.rises > 0 && 10 * counts.falls <= counts.rises;
    }

    /** It rises in every row, of enough rows to rule out chance. */
    boolean alwaysRises(int column) {
        return rows >= 10 && counts(column).rises == rows - 1;
    }

    private Counts counts(int column) {
        return column < columns.size() ? columns.get(column) : new Counts();
    }

    private void count(Counts counts, TextRow row, int column) {
        double value = row.number(column);
        if (!Double.isNaN(value)) {
            counts.numbers++;
            counts.rises += value > counts.last ? 1 : 0;
            counts.falls += value < counts.last ? 1 : 0;
            counts.last = value;
        } else if (row.isEmpty(column)) {
            counts.empty++;
            counts.leadingWords += counts.leadingWords == rows && rows > 0 ? 1 : 0;
        } else if (!row.isMissing(column)) {
            String cell = row.text(column);
            if (TextDialect.isClock(cell)) {
                counts.clocks++;
            } else if (Character.isLetter(cell.charAt(0)) || isDate(cell)) {
                counts.words++;
                counts.leadingWords += counts.leadingWords == rows ? 1 : 0;
            }
        }
    }

    private static boolean isDate(String cell) {
        String[] parts = cell.split("[-/.]", -1);
        return parts.length == 3 && Arrays.stream(parts).allMatch(part -> part.matches("\\d\\d?|(19|20)\\d\\d"));
    }
}
