package myobench.signals.format;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.Numbers;

/**
 * What the lines above a table state about all its signals. BTS and most others write a key and its value in a line;
 * Noraxon writes a row of keys and a row of values.
 *
 * @param rateHz NaN if they state none
 * @param samples zero if they state none
 */
record TextHeading(double rateHz, Unit unit, long samples) {
    private static final Pattern RATE = Pattern.compile(
            "(?i)sampl(?:e|ing)[ _]?(?:rate|frequency)\\s*(?:[:=]\\s*([\\d.,]*\\d)\\s*Hz|\\(Hz\\)\\s*[:=]+\\s*([\\d.,]*\\d))");
    private static final Pattern ENTRY =
            Pattern.compile("[#%\\s\"]*(\\p{L}[\\p{L} _()\\[\\]]{0,40})[\\s\"]*[:=,;\t|][:=,;|\\s\"]*(.{1,80})");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)([\\d.,]*\\d(?:e[-+]?\\d+)?) ?(k)?(?:Hz|S/s|SPS)?");
    private static final Pattern NORAXON_KEYS = Pattern.compile("(?i)begin[ _]time\\W{1,4}frequency");
    private static final List<String> RATE_KEYS = List.of(
            "samplerate", "samplingrate", "samplefrequency", "samplingfrequency", "samplingfreq", "fs", "srate");
    private static final List<String> UNIT_KEYS =
            List.of("unit", "units", "measureunit", "dataunit", "dataunits", "yunit", "yunits", "yunitlabel");

    static TextHeading of(List<String> lines) {
        Map<String, String> stated = new HashMap<>();
        lines.stream()
                .map(line -> ENTRY.matcher(withoutPadding(line)))
                .filter(Matcher::matches)
                .forEach(entry -> stated.putIfAbsent(key(entry.group(1)), entry.group(2)));
        int noraxon = DeviceExports.indexOf(lines, NORAXON_KEYS.asPredicate());
        if (noraxon >= 0 && noraxon + 1 < lines.size()) {
            TextDialect dialect = TextDialect.ofNames(lines.get(noraxon));
            List<String> keys = dialect.cells(lines.get(noraxon));
            List<String> values = dialect.cells(lines.get(noraxon + 1));
            for (int i = 0; i < keys.size(); i++) {
                stated.put(key(keys.get(i)), DeviceExports.cell(values, i));
            }
        }
        // In any other file, "frequency" may be that of a filter or a stimulus.
        boolean known = noraxon >= 0 || lines.stream().anyMatch(line -> line.contains("BTS ASCII format"));
        double rateHz = statedRateHz(lines);
        if (Double.isNaN(rateHz)) {
            rateHz = find(stated, known ? List.of("frequency") : RATE_KEYS)
                    .map(TextHeading::hertz)
                    .orElse(Double.NaN);
        }
        return new TextHeading(
                rateHz,
                find(stated, UNIT_KEYS).map(TextHeading::voltage).orElse(Unit.NONE),
                find(stated, known ? List.of("frames", "count") : List.of())
                        .map(DeviceExports::count)
                        .orElse(0L));
    }

    /** The rate that a line such as {@code %Sample Rate = 250 Hz} states; else NaN. */
    static double statedRateHz(List<String> lines) {
        return lines.stream()
                .map(RATE::matcher)
                .filter(Matcher::find)
                .mapToDouble(rate -> Numbers.parse(Objects.requireNonNullElse(rate.group(1), rate.group(2)))
                        .orElse(Double.NaN))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Without the empty cells that a spreadsheet adds. */
    static String withoutPadding(String line) {
        int end = line.length();
        while (end > 0 && (TextRow.isPadding(line.charAt(end - 1)) || ",;|".indexOf(line.charAt(end - 1)) >= 0)) {
            end--;
        }
        return line.substring(0, end);
    }

    private static String key(String written) {
        return written.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").replaceFirst("(in)?hz$", "");
    }

    private static Optional<String> find(Map<String, String> stated, List<String> keys) {
        return keys.stream()
                .flatMap(key -> Optional.ofNullable(stated.get(key)).stream())
                .findFirst();
    }

    private static double hertz(String value) {
        Matcher rate = FREQUENCY.matcher(value);
        double rateHz = rate.matches()
                ? Numbers.parse(rate.group(1)).orElse(Double.NaN) * (rate.group(2) == null ? 1 : 1000)
                : Double.NaN;
        return rateHz > 0 ? rateHz : Double.NaN;
    }

    /** The unit may be given once, or for each column. */
    private static Unit voltage(String value) {
        List<Unit> units = Pattern.compile("[,;|\t\"()\\[\\]]+")
                .splitAsStream(value)
                .filter(cell -> !cell.isBlank() && Double.isNaN(TimeColumn.secondsOf(cell.strip())))
                .map(Unit::of)
                .distinct()
                .toList();
        return units.size() == 1 && units.get(0).isVoltage() ? units.get(0) : Unit.NONE;
    }
}
