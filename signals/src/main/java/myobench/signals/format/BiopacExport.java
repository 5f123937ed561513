package myobench.signals.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.Numbers;

/**
 * The text files of BIOPAC AcqKnowledge and Student Lab: the sampling interval, the number of channels, two lines for
 * each with its name and unit, a header such as {@code sec CH1 CH2}, and a row with each channel's number of samples.
 */
final class BiopacExport {
    private static final Pattern INTERVAL =
            Pattern.compile("\\W*?([\\d.,]+(?:[eE][-+]?\\d+)?)\\W{0,3}(\\p{L}+)/sample.*");
    private static final Pattern CHANNELS = Pattern.compile("(?i)\\W*(\\d{1,4})\\W{1,3}channels?\\W*");
    private static final Pattern HEADER = Pattern.compile("(?i)\\W*(\\p{L}+\\W+)?CH\\d+\\b.*");
    private static final Pattern COUNT = Pattern.compile("([1-9]\\d*([.,]0+)?|[1-9][.,]\\d+[eE]\\+?0\\d)( samples)?");
    private static final int INTERVAL_WITHIN_LINES = 12;

    private BiopacExport() {}

    static Optional<TextPlan> plan(TextTop top) {
        List<String> lines = top.lines();
        int at = DeviceExports.indexOf(
                lines.subList(0, Math.min(lines.size(), INTERVAL_WITHIN_LINES)), line -> line.contains("/sample"));
        if (at < 0 || at + 2 >= lines.size()) {
            return Optional.empty();
        }
        Matcher interval = INTERVAL.matcher(lines.get(at));
        Matcher channels = CHANNELS.matcher(lines.get(at + 1));
        if (!interval.matches() || !channels.matches()) {
            return Optional.empty();
        }
        int count = Integer.parseInt(channels.group(1));
        double rateHz = 1 / (TextRow.number(interval.group(1)) * TimeColumn.secondsOf(interval.group(2)));
        List<String> described = new ArrayList<>();
        int next = describe(top, at + 2, 2 * count, described);
        boolean headed = next < lines.size() && HEADER.matcher(lines.get(next)).matches();
        int first = headed ? next + 1 : next;
        if (first >= lines.size() || !(rateHz > 0 && Double.isFinite(rateHz))) {
            return Optional.empty();
        }
        String last = lines.get(Math.min(first + 1, lines.size() - 1));
        TextDialect dialect = dialect(headed ? lines.get(next) : "", last, count);
        List<String> header = headed ? dialect.cells(lines.get(next)) : List.of();
        int lead = (headed
                        ? !DeviceExports.cell(header, 0).matches("(?i)CH\\d+")
                        : dialect.cells(last).size() > count)
                ? 1
                : 0;
        // The row of counts has nothing under the time.
        List<String> counts = dialect.cells(lines.get(first)).stream()
                .dropWhile(String::isEmpty)
                .toList();
        boolean counted = headed
                && first + 1 < lines.size()
                && (lead == 0 || counts.size() <= count || lines.get(first).matches("[\\s,;|\"].*"))
                && IntStream.range(0, count)
                        .allMatch(c ->
                                COUNT.matcher(DeviceExports.cell(counts, c)).matches());
        String timeName = DeviceExports.cell(header, 0);
        TimeColumn time = lead == 0
                ? TimeColumn.NONE
                : new TimeColumn(0, TimeColumn.secondsOf(timeName), false, TimeColumn.Evidence.LIKELY);
        double roundedHz = Double.parseDouble(Numbers.rounded(rateHz, 7));
        List<TextChannel> found = new ArrayList<>();
        if (lead == 1 && !(headed && TextHeader.isClock(timeName))) {
            found.add(new TextChannel("time", Unit.NONE, 0, roundedHz, time, TextChannel.Use.CLOCK));
        }
        for (int c = 0; c < count; c++) {
            found.add(new TextChannel(
                    described.get(2 * c),
                    Unit.of(described.get(2 * c + 1)),
                    lead + c,
                    roundedHz,
                    time,
                    TextChannel.Use.SIGNAL));
        }
        long samples = counted
                ? counts.stream()
                        .limit(count)
                        .mapToLong(cell -> (long) TextRow.number(cell.replace(" samples", "")))
                        .max()
                        .orElse(0)
                : 0;
        return Optional.of(new TextPlan(dialect, counted ? first + 1 : first, lead + count, TextPlan.Shape.TABLE, found)
                .announcing(samples));
    }

    /** A lone channel has no separator to show, and its comma is a decimal mark. */
    private static TextDialect dialect(String header, String row, int count) {
        if (header.chars().anyMatch(c -> "\t;,".indexOf(c) >= 0)) {
            return TextDialect.ofNames(header);
        }
        TextDialect tabs = new TextDialect('\t');
        return count == 1 && !header.strip().contains(" ")
                ? tabs
                : TextDialect.ofNumbers(row).orElse(tabs);
    }

    /** Collects the names and units, of which any may be an empty line, and returns the index of the line after them. */
    private static int describe(TextTop top, int from, int count, List<String> described) {
        List<String> lines = top.lines();
        boolean complete = from + count < lines.size()
                && HEADER.matcher(lines.get(from + count)).matches();
        int next = from;
        for (long number = top.numbers().get(from - 1) + 1; described.size() < count; number++) {
            boolean written = next < lines.size() && (complete || top.numbers().get(next) == number);
            described.add(
                    written ? TextHeading.withoutPadding(lines.get(next++)).replaceFirst("^[\\s\"]+", "") : "");
        }
        return next;
    }
}
