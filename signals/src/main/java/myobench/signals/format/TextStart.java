package myobench.signals.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;

/**
 * Where the samples of a text recording begin. Two rows of numbers that are alike settle the dialect and the width.
 * Lines just above them that look like samples count as samples, so that a damaged one is refused, not skipped.
 */
final class TextStart {
    static final Pattern GAP = Pattern.compile("(?i)[-+]?(nan|inf|infinity)|#?n/?a|null");

    private TextStart() {}

    /** {@code lines} are those at the top of the file that are not empty. */
    static TextPlan plan(Path file, List<String> lines) {
        List<Integer> rows = IntStream.range(0, lines.size())
                .filter(i -> !TextDialect.isComment(lines.get(i)))
                .boxed()
                .toList();
        int pair = IntStream.range(0, rows.size())
                .filter(i -> i + 1 < rows.size() && areAlike(lines.get(rows.get(i)), lines.get(rows.get(i + 1))))
                .findFirst()
                .orElseGet(() -> IntStream.range(0, rows.size())
                        .filter(i ->
                                TextDialect.ofNumbers(lines.get(rows.get(i))).isPresent())
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                file + ": has no rows of numbers; expected a row for each sample")));
        List<String> samples = rows.stream().skip(pair).map(lines::get).toList();
        TextDialect dialect = isOneColumnOfFractions(samples)
                ? new TextDialect(';')
                : TextDialect.ofNumbers(samples.get(0)).orElseThrow();
        int width = dialect.cells(lines.get(rows.get(pair))).size();
        int start = pair;
        while (start > 0 && resemblesSamples(dialect, dialect.cells(lines.get(rows.get(start - 1))), width)) {
            start--;
        }
        if (start + 1 < rows.size()
                && numbersChannels(dialect, lines.get(rows.get(start)), lines.get(rows.get(start + 1)))) {
            List<String> names = dialect.cells(lines.get(rows.get(start)));
            return table(dialect, lines, rows.get(start + 1), width, List.of(names));
        }
        List<List<String>> above = lines.subList(0, rows.get(start)).stream()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .map(line -> dialect.cells(line.replaceFirst("^[#%]", "")))
                .toList();
        return table(dialect, lines, rows.get(start), width, above);
    }

    /** A named column that starts with words, such as labels, is read only on request. */
    private static TextPlan table(
            TextDialect dialect, List<String> lines, int first, int width, List<List<String>> above) {
        List<List<String>> top =
                lines.stream().skip(first).limit(3).map(dialect::cells).toList();
        Predicate<TextChannel> words = channel -> !channel.name().isEmpty()
                && top.stream()
                        .map(cells -> channel.column() < cells.size() ? cells.get(channel.column()) : "")
                        .allMatch(cell -> cell.matches("(\\p{L}.*)?")
                                && !GAP.matcher(cell).matches())
                && !DeviceExports.cell(top.get(0), channel.column()).isEmpty();
        List<TextChannel> channels =
                TextHeader.channels(above, width, TextHeader.statedRateHz(lines.subList(0, first))).stream()
                        .map(channel -> words.test(channel) ? channel.as(TextChannel.Use.WORDS) : channel)
                        .toList();
        return new TextPlan(dialect, first, width, TextPlan.Shape.TABLE, channels);
    }

    /** {@code 3,5} could be two columns, but no column of whole numbers holds {@code 05} or {@code -0}. */
    private static boolean isOneColumnOfFractions(List<String> rows) {
        return rows.stream().allMatch(row -> row.matches(" *-?\\d+(,\\d+([eE][-+]?\\d+)?)? *"))
                && rows.stream().anyMatch(row -> row.matches(" *(-0,.*|.*,0\\d.*)"));
    }

    private static boolean areAlike(String line, String next) {
        Optional<TextDialect> dialect = TextDialect.ofNumbers(line);
        return dialect.isPresent()
                && dialect.equals(TextDialect.ofNumbers(next))
                && numeric(dialect.get(), line).equals(numeric(dialect.get(), next))
                && !(numeric(dialect.get(), line).equals(List.of(false, true)) && Character.isLetter(line.charAt(0)));
    }

    private static List<Boolean> numeric(TextDialect dialect, String line) {
        return dialect.cells(line).stream().map(dialect::isNumber).toList();
    }

    private static boolean resemblesSamples(TextDialect dialect, List<String> cells, int width) {
        long numbers = cells.stream()
                .filter(cell -> dialect.isNumber(cell) || GAP.matcher(cell).matches())
                .count();
        return 2 * numbers > cells.size() || (numbers > 0 && cells.size() == width && dialect.separator() != ' ');
    }

    /** Whether a line is a header that counts the channels, as in {@code time,1,2,3}, or {@code 0,1,2} over fractions. */
    private static boolean numbersChannels(TextDialect dialect, String line, String next) {
        List<String> cells = dialect.cells(line);
        List<String> counted = cells.stream().dropWhile(TextHeader::isClock).toList();
        int from = !counted.isEmpty() && counted.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, counted.size()).allMatch(i -> counted.get(i).equals(Integer.toString(from + i)))
                && (counted.size() < cells.size()
                        || (cells.size() > 2
                                && dialect.cells(next).stream().noneMatch(cell -> cell.matches("-?\\d+"))));
    }
}
