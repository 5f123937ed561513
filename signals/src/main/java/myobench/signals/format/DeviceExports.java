package myobench.signals.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Json;

/** The text files of OpenBCI, OpenSignals, Vicon and BrainFlow. Each method takes the lines at the top of a file. */
final class DeviceExports {
    private static final Pattern OPENBCI_CHANNELS = Pattern.compile("(?i)Number of channels\\s*=\\s*(\\d{1,3})");
    private static final Pattern VICON_SECTION = Pattern.compile(
            "(?i)\"?(Devices|Events|Joints|Model Outputs|Segments|Trajectories|Gait Cycle Parameters)[\"\\s,;]*");
    private static final Pattern OPENBCI_ROW = Pattern.compile("\"?\\s*\\d.*");
    private static final Pattern OPENSIGNALS_JSON = Pattern.compile("#\\s*\\{.*\"sampling rate\".*");
    private static final Pattern COUNT = Pattern.compile("\\d{1,15}");
    private static final double UNIX_FROM_S = 1e9;
    private static final double UNIX_TO_S = 4e9;

    /** The biosignal channels of BrainFlow's Ganglion, Cyton and Cyton with Daisy, by the column of their clock. */
    private static final Map<Integer, Integer> BRAINFLOW_CHANNELS = Map.of(13, 4, 22, 8, 30, 16);

    private DeviceExports() {}

    /** A counter, then the biosignals in microvolts, then whatever the board and the version add. */
    static Optional<TextPlan> openBci(List<String> lines) {
        int first = indexOf(lines, OPENBCI_ROW.asMatchPredicate());
        List<String> heading = lines.subList(0, Math.max(0, first));
        if (indexOf(heading, line -> line.matches("(?i)\"?%\\s*(OpenBCI|OBCI).*")) < 0) {
            return Optional.empty();
        }
        String row = lines.get(first);
        TextDialect dialect =
                row.matches("\\d+(,0)?, -?\\d+,\\d+, .*") ? new TextDialect(',', true) : TextDialect.ofNames(row);
        int width = dialect.cells(row).size();
        List<String> names = dialect.cells(heading.get(first - 1));
        Matcher stated = OPENBCI_CHANNELS.matcher(String.join("\n", heading));
        int count = stated.find() ? Integer.parseInt(stated.group(1)) : width > 16 ? 16 : width > 8 ? 8 : 4;
        double rateHz = TextHeading.statedRateHz(heading);
        List<TextChannel> channels = IntStream.rangeClosed(1, Math.min(count, width - 1))
                .mapToObj(c -> TextChannel.of(names.size() > count ? names.get(c) : "", Unit.MICROVOLTS, c, rateHz))
                .toList();
        return Optional.of(new TextPlan(dialect, first, width, TextPlan.Shape.RAGGED, channels).countedBy(0));
    }

    /** A line of JSON describes each device; their columns follow one another in order of position. */
    static Optional<TextPlan> openSignals(Path file, List<String> lines) throws IOException {
        int json = indexOf(lines, OPENSIGNALS_JSON.asMatchPredicate());
        int first = indexOf(lines, line -> line.matches("\\s*\\d.*"));
        if (json < 0 || first < json) {
            return Optional.empty();
        }
        List<JsonNode> devices = new ArrayList<>();
        try (JsonParser parser = Json.parser(new StringReader(lines.get(json).substring(1)))) {
            parser.<JsonNode>readValueAsTree().forEach(devices::add);
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + ":" + (json + 1) + ": the OpenSignals header is not valid JSON", e);
        }
        devices.sort(Comparator.comparingInt(device -> device.path("position").asInt()));
        List<TextChannel> channels = new ArrayList<>();
        int column = 0;
        for (JsonNode device : devices) {
            String suffix = devices.size() == 1 ? "" : " of device " + (devices.indexOf(device) + 1);
            for (JsonNode name : device.path("column")) {
                if (!name.asText().matches("nSeq|DI|[IO]\\d")) {
                    double rateHz = device.path("sampling rate").asDouble(Double.NaN);
                    channels.add(TextChannel.of(name.asText() + suffix, Unit.NONE, column, rateHz));
                }
                column++;
            }
        }
        TextDialect dialect = TextDialect.ofNumbers(lines.get(first)).orElse(new TextDialect('\t'));
        boolean counted = devices.size() > 0
                && devices.get(0).path("column").path(0).asText().equals("nSeq");
        return Optional.of(
                new TextPlan(dialect, first, column, TextPlan.Shape.TABLE, channels).countedBy(counted ? 0 : -1));
    }

    static boolean isViconSection(String line) {
        return VICON_SECTION.matcher(line).matches();
    }

    static boolean isViconDevices(String line) {
        return isViconSection(line) && line.toLowerCase(Locale.ROOT).contains("devices");
    }

    /** The section Devices has rows for its rate, the devices, their channels and the units. */
    static Optional<TextPlan> vicon(List<String> lines) {
        int title = indexOf(lines, DeviceExports::isViconDevices);
        if (title < 0 || title + 5 >= lines.size() || !lines.get(title + 3).matches("(?i)\\W*Frame.*")) {
            return Optional.empty();
        }
        TextDialect dialect = TextDialect.ofNames(lines.get(title + 3));
        List<List<String>> rows =
                lines.subList(title + 1, title + 5).stream().map(dialect::cells).toList();
        double rateHz = TextRow.number(cell(rows.get(0), 0));
        List<String> names = rows.get(2);
        List<TextChannel> channels = new ArrayList<>();
        String device = "";
        for (int c = 2; c < names.size(); c++) {
            device = cell(rows.get(1), c).isEmpty() ? device : cell(rows.get(1), c);
            String name = Collections.frequency(names, names.get(c)) > 1 ? device + ": " + names.get(c) : names.get(c);
            channels.add(TextChannel.of(name, Unit.of(cell(rows.get(3), c)), c, rateHz));
        }
        return Optional.of(
                new TextPlan(dialect, title + 5, names.size(), TextPlan.Shape.SECTION, channels).preferringVoltages());
    }

    /**
     * BrainFlow writes no header, but has a packet counter first and a Unix time near the end. Its users know their
     * board's columns by number, so every column keeps its place.
     */
    static TextPlan markingBrainFlow(TextPlan table, List<String> lines) {
        List<String> row = table.dialect().cells(lines.get(table.first()));
        int clock = IntStream.range(Math.max(4, row.size() - 4), row.size())
                .filter(c -> TextRow.number(row.get(c)) > UNIX_FROM_S && TextRow.number(row.get(c)) < UNIX_TO_S)
                .findFirst()
                .orElse(-1);
        if (clock < 0
                || table.channels().stream().anyMatch(channel -> !channel.name().isEmpty())
                || TextRow.number(row.get(0)) % 1 != 0) {
            return table;
        }
        int signals = BRAINFLOW_CHANNELS.getOrDefault(clock, clock - 1);
        Unit unit = BRAINFLOW_CHANNELS.containsKey(clock) ? Unit.MICROVOLTS : Unit.NONE;
        List<TextChannel> channels = IntStream.range(0, table.width())
                .mapToObj(c -> c >= 1 && c <= signals
                        ? TextChannel.of("", unit, c, Double.NaN)
                        : TextChannel.of(c == 0 ? "counter" : c == clock ? "clock" : "", Unit.NONE, c, Double.NaN)
                                .as(TextChannel.Use.AUXILIARY))
                .toList();
        return table.with(channels).countedBy(0);
    }

    /** The whole number at the start of a cell; else zero. */
    static long count(String cell) {
        Matcher count = COUNT.matcher(cell);
        return count.lookingAt() ? Long.parseLong(count.group()) : 0;
    }

    static int indexOf(List<String> lines, Predicate<String> wanted) {
        return IntStream.range(0, lines.size())
                .filter(i -> wanted.test(lines.get(i)))
                .findFirst()
                .orElse(-1);
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
