package myobench.signals.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The analogue files of Qualisys Track Manager, whose names end in {@code _a.tsv}. Lines with a key in capitals and its
 * values come first. A header, and columns for the sample number and the time, are optional.
 */
final class QualisysExport {
    private static final Pattern KEY = Pattern.compile("\"?[A-Z][A-Z_]{3,}\"?([\t;,| ].*)?");

    private QualisysExport() {}

    static Optional<TextPlan> plan(List<String> lines) {
        int named = DeviceExports.indexOf(
                lines, line -> line.startsWith("CHANNEL_NAMES") || line.startsWith("\"CHANNEL_NAMES"));
        if (named < 0) {
            return Optional.empty();
        }
        TextDialect dialect = TextDialect.ofNames(lines.get(named));
        Map<String, List<String>> stated = new HashMap<>();
        int first = 0;
        List<String> names = dialect.cells(lines.get(named));
        names = names.subList(1, names.size());
        List<String> header = List.of();
        for (; first < lines.size(); first++) {
            String line = lines.get(first);
            List<String> cells = dialect.cells(line);
            if (first > named
                    && header.isEmpty()
                    && (cells.equals(names) || DeviceExports.cell(cells, 0).equalsIgnoreCase("SAMPLE"))) {
                header = cells;
            } else if (first <= named
                    || KEY.matcher(line).matches()
                    || TextDialect.ofNumbers(line).isEmpty()) {
                stated.putIfAbsent(
                        DeviceExports.cell(cells, 0), cells.stream().skip(1).toList());
            } else {
                break;
            }
        }
        boolean headed = !header.isEmpty();
        if (first == lines.size() || names.isEmpty()) {
            return Optional.empty();
        }
        int width = Math.max(
                names.size(),
                headed ? header.size() : new TextSample(dialect, lines.subList(first, lines.size())).width());
        int lead = width - names.size();
        List<String> rates = stated.getOrDefault("CHANNEL_FREQUENCIES", List.of());
        String commonHz = DeviceExports.cell(stated.getOrDefault("FREQUENCY", List.of()), 0);
        List<TextChannel> channels = new ArrayList<>();
        TimeColumn time = TimeColumn.NONE;
        int signal = 0;
        for (int c = 0; c < width; c++) {
            double rateHz = TextRow.number(signal < rates.size() ? rates.get(signal) : commonHz);
            if (headed ? TextHeader.isClock(header.get(Math.min(c, header.size() - 1))) : c < lead) {
                boolean isTime = headed
                        ? TimeColumn.named(DeviceExports.cell(header, c), c).isPresent()
                        : c == 1;
                time = isTime ? new TimeColumn(c, 1, false, TimeColumn.Evidence.LIKELY) : time;
                if (!headed) {
                    channels.add(new TextChannel(
                            isTime ? "time" : "sample", Unit.NONE, c, rateHz, TimeColumn.NONE, TextChannel.Use.CLOCK));
                }
            } else if (signal < names.size()) {
                String unit = DeviceExports.cell(stated.getOrDefault("CHANNEL_UNITS", List.of()), signal);
                TextChannel channel = TextHeader.channel(names.get(signal++), c, rateHz, time);
                channels.add(unit.isEmpty() ? channel : channel.in(Unit.of(unit)));
            }
        }
        boolean mixed = rates.stream().distinct().count() > 1;
        long samples = DeviceExports.count(DeviceExports.cell(
                stated.getOrDefault("CHANNEL_SAMPLE_COUNTS", stated.getOrDefault("NO_OF_SAMPLES", List.of())), 0));
        // The one time column cannot be that of every rate.
        return Optional.of(
                mixed
                        ? new TextPlan(dialect, first, width, TextPlan.Shape.STAGGERED, channels)
                                .withEach(channel -> channel.timed(channel.rateHz(), TimeColumn.NONE))
                        : new TextPlan(dialect, first, width, TextPlan.Shape.TABLE, channels).announcing(samples));
    }
}
