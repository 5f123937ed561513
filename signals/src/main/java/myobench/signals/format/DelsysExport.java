package myobench.signals.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text files of Delsys EMGworks and Trigno Discover. Each signal may have a rate and a time column of its own.
 * EMGworks states the rates in a line for each signal at the top, and Discover in a row under the names.
 */
final class DelsysExport {
    private static final Pattern LABEL =
            Pattern.compile("(?i)Label: *(.*?) +Sampling frequency: *(\\S+) .*?Unit: *(.*?) *Domain Unit");
    private static final Pattern RATE = Pattern.compile("(?i)([\\d.,]+) ?Hz");
    private static final Pattern DISCOVER = Pattern.compile("(?i)\\W*Application:.*Trigno.*");
    private static final Pattern TIMES = Pattern.compile("(?i)^\\W*X ?\\[s\\]|Time Series \\(s\\)");

    private DelsysExport() {}

    static Optional<TextPlan> plan(List<String> lines) {
        int header = DeviceExports.indexOf(lines, line -> TIMES.matcher(line).find());
        if (header < 0 && DeviceExports.indexOf(lines, DISCOVER.asMatchPredicate()) >= 0) {
            header = DeviceExports.indexOf(lines, line -> line.matches("(?i)\\W*[\\d.,]+ ?Hz.*")) - 1;
        }
        if (header < 0 || header + 1 == lines.size()) {
            return Optional.empty();
        }
        TextDialect dialect = TextDialect.ofNames(lines.get(header));
        List<String> titles = dialect.cells(lines.get(header));
        List<String> rates = dialect.cells(lines.get(header + 1));
        List<Matcher> labels = lines.subList(0, header).stream()
                .map(LABEL::matcher)
                .filter(Matcher::find)
                .toList();
        List<String> sensors = header >= 2 && labels.isEmpty() ? dialect.cells(lines.get(header - 2)) : List.of();
        List<TextChannel> channels = new ArrayList<>();
        TimeColumn time = TimeColumn.NONE;
        String sensor = "";
        for (int c = 0; c < titles.size(); c++) {
            String title = titles.get(c);
            sensor = DeviceExports.cell(sensors, c).isEmpty()
                    ? sensor
                    : sensors.get(c).replaceFirst(" *\\(\\d+\\)$", "") + ": ";
            Matcher rate = RATE.matcher(DeviceExports.cell(rates, c));
            Optional<TimeColumn> clock = TimeColumn.named(title, c);
            if (clock.isPresent()) {
                time = clock.get();
            } else if (channels.size() < labels.size()) {
                Matcher label = labels.get(channels.size());
                channels.add(new TextChannel(
                        label.group(1),
                        Unit.of(label.group(3)),
                        c,
                        TextRow.number(label.group(2)),
                        time,
                        TextChannel.Use.SIGNAL));
            } else if (rate.matches()) {
                channels.add(TextHeader.channel(sensor + title, c, TextRow.number(rate.group(1)), time));
            } else if (!title.isEmpty() && rates.stream().noneMatch(RATE.asMatchPredicate())) {
                channels.add(TextHeader.channel(title, c, Double.NaN, time));
            }
        }
        int first = header + 1;
        while (first < lines.size()
                && dialect.cells(lines.get(first)).stream().anyMatch(cell -> cell.matches("(?i).*\\d ?(Hz|s)"))) {
            first++;
        }
        return first == lines.size()
                ? Optional.empty()
                : Optional.of(new TextPlan(dialect, first, titles.size(), TextPlan.Shape.STAGGERED, channels));
    }
}
