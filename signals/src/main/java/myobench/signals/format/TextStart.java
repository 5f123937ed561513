package myobench.signals.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;

/**
 * Where the samples of a text recording begin. Two rows of numbers that are alike settle the dialect and the width.
 * Lines just above them that look like samples count as samples, so that a damaged one is refused, not skipped.
 */
final class TextStart {
    private static final Pattern FRACTION = Pattern.compile(" *-?\\d+(,\\d+([eE][-+]?\\d+)?)? *");
    private static final Pattern NO_PAIR_OF_NUMBERS = Pattern.compile(" *(-0,.*|.*,0\\d.*)");

    private static final Pattern HEADING = Pattern.compile("(?i)\"?(?!nan?\\b|inf|null|none)[\\p{L}*]");
    private static final Pattern NUMBER_CELL = Pattern.compile("[\\t;|,][\\s\"]*[-+]?[\\d.]+([\\t;|,\"]|$)");
    private static final Pattern COUNTS = Pattern.compile("[\\d\\s,;]+");
    private static final int FEWEST_LOG_LINES = 50;

    /** A row of samples, by its place among the lines that are no comments. */
    private record Found(int index, TextDialect dialect) {}

    private TextStart() {}

    /** {@code lines} are those at the top of the file that are not empty. */
    static TextPlan plan(Path file, List<String> lines) {
        List<Integer> places = IntStream.range(0, lines.size())
                .filter(i -> !TextDialect.isComment(lines.get(i)))
                .boxed()
                .toList();
        List<String> rows = places.stream().map(lines::get).toList();
        Found found = pairOfNumbers(rows)
                .or(() -> rowAmongWords(rows))
                .or(() -> rowOfNumbers(rows))
                .orElseThrow(
                        () -> new BadInputException(file + ": has no rows of numbers; expected a row for each sample"));
        List<String> samples = rows.subList(found.index, rows.size());
        String over = places.get(found.index) == 0 ? "" : lines.get(places.get(found.index) - 1);
        TextDialect dialect = isOneColumnOfFractions(over, samples) ? new TextDialect(';') : found.dialect;
        int width = dialect.cells(samples.get(0)).size();
        int start = found.index;
        while (start > 0 && resemblesSamples(dialect, dialect.cells(rows.get(start - 1)), width)) {
            start--;
        }
        // A log of a serial port often begins in the middle of a line.
        boolean log = samples.size() >= FEWEST_LOG_LINES
                && samples.stream()
                                .limit(FEWEST_LOG_LINES)
                                .filter(COUNTS.asMatchPredicate())
                                .count()
                        >= 0.9 * FEWEST_LOG_LINES;
        boolean midway = log
                && start == found.index - 1
                && dialect.cells(rows.get(start)).size() < width;
        start += midway ? 1 : 0;
        boolean named = start > 0 && dialect.cells(rows.get(start - 1)).size() == width;
        boolean numbered =
                start + 1 < rows.size() && numbersChannels(dialect, rows.get(start), rows.get(start + 1), named);
        int first = places.get(numbered ? start + 1 : start);
        List<List<String>> above = numbered
                ? List.of(dialect.cells(rows.get(start)))
                : lines.subList(0, first).stream()
                        .filter(line -> line.chars().anyMatch(Character::isLetter))
                        .map(line -> dialect.cells(line.replaceFirst("^[#%]", "")))
                        .toList();
        int sound = numbered ? Math.max(found.index, start + 1) : found.index;
        TextSample sample = new TextSample(dialect, rows.subList(sound, rows.size()));
        TextPlan plan = new TextRoles(TextHeader.of(above, sample), sample)
                .plan(dialect, first, TextHeading.of(lines.subList(0, first)));
        return plan.as(log ? TextPlan.Shape.LOG : TextPlan.Shape.TABLE)
                .remarking(midway ? List.of("the first row is incomplete, and is left out") : List.of());
    }

    private static Optional<Found> pairOfNumbers(List<String> rows) {
        return found(
                rows,
                IntStream.range(afterHeading(rows), rows.size() - 1)
                        .filter(i -> areAlike(rows.get(i), rows.get(i + 1)))
                        .findFirst());
    }

    /** A heading may have rows such as {@code Gain,1,1}. They are no samples if the header is still to come. */
    private static int afterHeading(List<String> rows) {
        int after = 0;
        for (int i = 0; i < rows.size() && HEADING.matcher(rows.get(i)).lookingAt(); i++) {
            after = NUMBER_CELL.matcher(rows.get(i)).find() ? after : i;
            if (i == rows.size() - 1) {
                return 0;
            }
        }
        return after;
    }

    private static Optional<Found> rowOfNumbers(List<String> rows) {
        return found(
                rows,
                IntStream.range(0, rows.size())
                        .filter(i -> TextDialect.ofNumbers(rows.get(i)).isPresent())
                        .findFirst());
    }

    private static Optional<Found> found(List<String> rows, OptionalInt index) {
        return index.stream()
                .mapToObj(i -> new Found(i, TextDialect.ofNumbers(rows.get(i)).orElseThrow()))
                .findFirst();
    }

    /** A table may have more columns of words than of numbers. Then most lines have their numbers in the same places. */
    private static Optional<Found> rowAmongWords(List<String> rows) {
        for (char separator : TextDialect.SEPARATORS) {
            TextDialect dialect = new TextDialect(separator);
            List<Boolean> usual = rows.size() < 3 ? List.of() : numeric(dialect, rows.get(rows.size() - 2));
            if (usual.size() > 1 && usual.contains(true)) {
                int[] alike = IntStream.range(0, rows.size())
                        .filter(i -> numeric(dialect, rows.get(i)).equals(usual))
                        .toArray();
                if (2 * alike.length > rows.size()) {
                    return Optional.of(new Found(alike[0], dialect));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * {@code 3,5} could be two columns, but no column of whole numbers holds {@code 05} or {@code -0}. Nor does one that
     * keeps changing shun a last zero, as a fraction does, under a header with a single name.
     */
    private static boolean isOneColumnOfFractions(String header, List<String> rows) {
        if (!rows.stream().allMatch(FRACTION.asMatchPredicate())) {
            return false;
        }
        List<String> tails = rows.stream()
                .filter(row -> row.contains(","))
                .map(row -> row.substring(row.indexOf(',') + 1).strip())
                .toList();
        long changes = IntStream.range(1, tails.size())
                .filter(i -> !tails.get(i).equals(tails.get(i - 1)))
                .count();
        return rows.stream().anyMatch(NO_PAIR_OF_NUMBERS.asMatchPredicate())
                || (new TextDialect(',').cells(header).size() == 1
                        && 3 * changes > tails.size()
                        && tails.stream().noneMatch(tail -> tail.length() > 1 && tail.endsWith("0")));
    }

    /** Where either lacks a sample, the other may have anything. */
    private static boolean areAlike(String line, String next) {
        Optional<TextDialect> dialect = TextDialect.ofNumbers(line);
        if (dialect.isEmpty() || !dialect.equals(TextDialect.ofNumbers(next))) {
            return false;
        }
        TextRow one = new TextRow(dialect.get());
        TextRow other = new TextRow(dialect.get());
        one.split(line);
        other.split(next);
        return (one.size() == other.size() || one.separated() == other.separated())
                && IntStream.range(0, Math.min(one.size(), other.size()))
                        .allMatch(c -> one.isMissing(c)
                                || other.isMissing(c)
                                || Double.isNaN(one.number(c)) == Double.isNaN(other.number(c)))
                && !(one.size() == 2 && one.startsWithLetter(0) && !one.isMissing(0));
    }

    private static List<Boolean> numeric(TextDialect dialect, String line) {
        return dialect.cells(line).stream().map(dialect::isNumber).toList();
    }

    private static boolean resemblesSamples(TextDialect dialect, List<String> cells, int width) {
        long numbers = cells.stream()
                .filter(cell -> dialect.isNumber(cell) || (TextRow.isMissing(cell) && !cell.matches("(?i)none|")))
                .count();
        return 2 * numbers > cells.size() || (numbers > 0 && cells.size() == width && dialect.separator() != ' ');
    }

    /**
     * Whether a line is a header that counts the channels, as in {@code time,1,2,3}, or {@code 0,1,2} over fractions,
     * unless the line above has {@code named} them.
     */
    private static boolean numbersChannels(TextDialect dialect, String line, String next, boolean named) {
        List<String> cells = dialect.cells(line);
        List<String> counted = cells.stream().dropWhile(TextHeader::isClock).toList();
        int from = !counted.isEmpty() && counted.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, counted.size()).allMatch(i -> counted.get(i).equals(Integer.toString(from + i)))
                && ((counted.size() < cells.size()
                                && !DeviceExports.cell(dialect.cells(next), 0).isEmpty())
                        || (cells.size() > 2
                                && !named
                                && dialect.cells(next).stream().noneMatch(cell -> cell.matches("-?\\d+"))));
    }
}
