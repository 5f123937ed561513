package myobench.signals.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Numbers;

/**
 * The text files of ADInstruments LabChart. Each block has a heading of lines such as {@code Interval=}. A row may have
 * a date and a time ahead of the channels, and comments after them.
 */
final class LabChartExport {
    private static final Pattern KEY = Pattern.compile(
            "\\s*\"?(Interval|(Excel)?DateTime|TimeFormat|DateFormat|ChannelTitle|Range|UnitName|TopValue|BottomValue)=");
    private static final Pattern QUANTITY = Pattern.compile("([-+]?[\\d.,]+(?:[eE][-+]?\\d+)?)\\s*(.*)");
    private static final int ROWS_FOR_WIDTH = 50;

    private LabChartExport() {}

    static Optional<TextPlan> plan(List<String> lines) {
        int start = DeviceExports.indexOf(lines.subList(0, Math.min(lines.size(), 10)), LabChartExport::isHeading);
        int first = Math.max(0, start);
        while (start >= 0 && first < lines.size() && (isHeading(lines.get(first)) || isOtherText(lines.get(first)))) {
            first++;
        }
        if (start < 0 || first == lines.size()) {
            return Optional.empty();
        }
        List<String> heading = lines.subList(start, first);
        TextDialect dialect = TextDialect.ofNumbers(lines.get(first).replaceFirst("#.*", ""))
                .filter(found -> found.separator() != ',' || heading.stream().noneMatch(line -> line.contains("=\t")))
                .orElse(new TextDialect('\t'));
        int width = lines.stream()
                .skip(first)
                .limit(ROWS_FOR_WIDTH)
                .takeWhile(line -> !isHeading(line))
                .mapToInt(line ->
                        dialect.cells(line.replaceFirst("#[*\\d].*", "")).size())
                .max()
                .orElse(0);
        List<String> titles = values(heading, "ChannelTitle");
        int count = Math.max(titles.size(), values(heading, "Range").size());
        double rateHz = rateHz(heading);
        if (count == 0 && Double.isNaN(rateHz)) {
            return Optional.empty();
        }
        TextSample sample = new TextSample(dialect, lines.subList(first, lines.size()));
        // Channels that were switched off leave the last cells empty, so the width alone may miss the time.
        boolean timed = sample.holdsTimesOfDay(0) || sample.alwaysRises(0);
        int lead =
                Math.max(count == 0 ? 0 : width - count, timed && (count == 0 || sample.separated() > count) ? 1 : 0);
        width = count == 0 ? width : lead + count;
        TimeColumn time = lead == 0
                ? TimeColumn.NONE
                : TimeColumn.suggested("time", lead - 1).orElseThrow();
        List<TextChannel> channels = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            channels.add(
                    c < lead
                            ? new TextChannel(
                                    c < lead - 1 ? "date" : "time", Unit.NONE, c, rateHz, time, TextChannel.Use.CLOCK)
                            : new TextChannel(
                                    DeviceExports.cell(titles, c - lead),
                                    unit(heading, c - lead),
                                    c,
                                    rateHz,
                                    time,
                                    TextChannel.Use.SIGNAL));
        }
        return Optional.of(new TextPlan(dialect, first, width, TextPlan.Shape.BLOCKS, channels));
    }

    static boolean isHeading(TextRow row) {
        return row.startsWithLetter(0) && isHeading(row.text(0));
    }

    /** A channel's unit under a later heading; empty if the block cannot follow the first. */
    static Optional<Unit> unitIn(List<String> heading, TextChannel channel) {
        int index = channel.column() - channel.time().column() - 1;
        if (index < 0) {
            return Optional.of(channel.unit());
        }
        List<String> titles = values(heading, "ChannelTitle");
        Unit unit = unit(heading, index);
        boolean same = !(Math.abs(rateHz(heading) / channel.rateHz() - 1) > 1e-6)
                && (titles.isEmpty() || DeviceExports.cell(titles, index).equals(channel.name()));
        // A channel that is off in a block has no range there.
        return Optional.of(unit.equals(Unit.NONE) ? channel.unit() : unit)
                .filter(found -> same && found.name().equals(channel.unit().name()));
    }

    /** Each starts with {@code #*}, or with {@code #} and the number of its channel. */
    static List<String> comments(TextRow row, int width) {
        if (row.size() <= width) {
            return List.of();
        }
        String all = IntStream.range(width, row.size()).mapToObj(row::text).collect(Collectors.joining(" "));
        return Arrays.stream(all.split("(^|\\s)#(\\*|\\d+)(\\s|$)"))
                .map(String::strip)
                .filter(comment -> !comment.isEmpty())
                .toList();
    }

    private static boolean isHeading(String line) {
        return KEY.matcher(line).lookingAt();
    }

    /** Such as a key of another version. */
    private static boolean isOtherText(String line) {
        return line.matches("(?i)\"?(?!nan)\\p{L}.*");
    }

    private static double rateHz(List<String> heading) {
        Matcher interval = QUANTITY.matcher(String.join(",", values(heading, "Interval")));
        double rateHz = interval.matches()
                ? 1 / (TextRow.number(interval.group(1)) * TimeColumn.secondsOf(interval.group(2)))
                : Double.NaN;
        return rateHz > 0 && Double.isFinite(rateHz) ? Double.parseDouble(Numbers.rounded(rateHz, 7)) : Double.NaN;
    }

    /** {@code UnitName} is a star unless the channel was converted. Else the values are in the unit of its range. */
    private static Unit unit(List<String> heading, int index) {
        List<String> converted = values(heading, "UnitName");
        if (!converted.isEmpty() && !DeviceExports.cell(converted, index).equals("*")) {
            return Unit.of(DeviceExports.cell(converted, index));
        }
        Matcher range = QUANTITY.matcher(DeviceExports.cell(values(heading, "Range"), index));
        return range.matches() ? Unit.of(range.group(2)) : Unit.NONE;
    }

    private static List<String> values(List<String> heading, String key) {
        for (String line : heading) {
            if (isHeading(line) && line.replaceFirst("^\\s*\"?", "").startsWith(key + "=")) {
                String rest = line.substring(line.indexOf('=') + 1).replaceFirst("^\"? *(?=[\t;,|])|^\"$", "");
                if (rest.isEmpty() || "\t;,|".indexOf(rest.charAt(0)) < 0) {
                    return new TextDialect('\t').cells(rest);
                }
                return new TextDialect(rest.charAt(0)).cells(rest.substring(1));
            }
        }
        return List.of();
    }
}
