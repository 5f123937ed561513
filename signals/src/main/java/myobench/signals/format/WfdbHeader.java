package myobench.signals.format;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.documents.TextFiles;
import myobench.signals.Layout;

/**
 * The header of a WFDB record.
 *
 * @param frameRateHz empty if the header leaves it out; the specification's 250 Hz would be a guess
 * @param frames zero if the header leaves it out
 */
record WfdbHeader(OptionalDouble frameRateHz, long frames, Optional<LocalDateTime> start, List<Signal> signals) {
    private static final Pattern RECORD = Pattern.compile(
            "[\\w.-]+(/\\d+)?\\s+(\\d{1,4})" + "(?:\\s+(\\d[\\d.eE+-]*)(?:/\\S+)?(?:\\s+(\\d{1,15})(?:\\s.*)?)?)?");
    private static final Pattern STORAGE =
            Pattern.compile("(\\d{1,3})(?:x([1-9]\\d{0,3}))?(?::(\\d{1,9}))?(?:\\+(\\d{1,15}))?");
    private static final Pattern GAIN = Pattern.compile("([^(/]+)(?:\\(([+-]?\\d{1,10})\\))?(?:/(\\S+))?");
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("H:m:s[.SSSSSS][.SSS][.SS][.S] d/M/yyyy", Locale.ROOT);
    private static final double DEFAULT_GAIN = 200;

    /**
     * One signal. Its value is {@code (stored - baseline) * scale}, in microvolts if it is a voltage.
     *
     * @param skew by how many frames it is stored late
     * @param initial the value to which the first of a series of differences is added
     */
    record Signal(
            String file,
            WfdbPacking packing,
            int perFrame,
            int skew,
            long byteOffset,
            double baseline,
            double scale,
            long initial,
            String unit,
            String name) {}

    /** Whether a header could start with these lines. A table's heading may too, but names no file. */
    static boolean begins(String first, String second) {
        Matcher record = RECORD.matcher(first);
        String[] fields = second.split("\\s+", 3);
        return record.matches()
                && fields.length >= 2
                && Numbers.parse(fields[0]).isEmpty()
                && fields[0].matches("[^,;:]+")
                && (record.group(1) != null
                        || (STORAGE.matcher(fields[1]).matches() && (fields.length > 2 || fields[0].contains("."))));
    }

    static WfdbHeader read(Path file) {
        List<String> lines = TextFiles.read(file).lines().map(String::strip).toList();
        int[] used = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isEmpty() && !lines.get(i).startsWith("#"))
                .toArray();
        Matcher record = RECORD.matcher(used.length == 0 ? "" : lines.get(used[0]));
        if (!record.matches()) {
            throw new BadInputException(file + ": expected a record line, such as: name 2 1000");
        }
        String place = file + ":" + (used[0] + 1);
        if (record.group(1) != null) {
            throw new BadInputException(place + ": is a record of several segments; give the header of one segment");
        }
        int count = Integer.parseInt(record.group(2));
        if (count > Layout.MOST_CHANNELS) {
            throw new BadInputException(
                    place + ": announces " + count + " signals; expected at most " + Layout.MOST_CHANNELS);
        }
        if (count < 1 || count >= used.length) {
            throw new BadInputException(
                    place + ": announces " + count + " signals, but " + (used.length - 1) + " are described");
        }
        List<Signal> signals = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            signals.add(signal(lines.get(used[i]), file + ":" + (used[i] + 1)));
        }
        return new WfdbHeader(
                record.group(3) == null ? OptionalDouble.empty() : OptionalDouble.of(number(record.group(3), place)),
                whole(record, 4, 0),
                start(record.group()),
                signals);
    }

    /** The record line may end in a time and a date. A time of day alone gives none. */
    private static Optional<LocalDateTime> start(String line) {
        try {
            String[] fields = line.split("\\s+", 7);
            return fields.length < 6
                    ? Optional.empty()
                    : Optional.of(LocalDateTime.parse(fields[4] + " " + fields[5], START));
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }

    /** File, format, gain, resolution, zero, initial value, checksum, block size, description; two are required. */
    private static Signal signal(String line, String place) {
        String[] fields = line.split("\\s+", 9);
        Matcher storage = STORAGE.matcher(fields.length > 1 ? fields[1] : "");
        Matcher gain = GAIN.matcher(fields.length > 2 ? fields[2] : "0");
        if (!storage.matches() || !gain.matches()) {
            throw new BadInputException(place + ": expected a file, a format and a gain, such as: name.dat 16 200/mV");
        }
        long zero = fields.length > 4 ? (long) number(fields[4], place) : 0;
        double perUnit = number(gain.group(1), place);
        Unit unit = Unit.of(gain.group(3) == null ? "mV" : gain.group(3));
        double scale = unit.scale() / (perUnit == 0 ? DEFAULT_GAIN : perUnit);
        if (!Columns.isSample(scale)) {
            throw new BadInputException(
                    place + ": the gain is " + gain.group(1) + "; expected one that a signal can have");
        }
        return new Signal(
                fields[0],
                WfdbPacking.of(Integer.parseInt(storage.group(1)), place),
                (int) whole(storage, 2, 1),
                (int) whole(storage, 3, 0),
                whole(storage, 4, 0),
                (double) whole(gain, 2, zero),
                scale,
                fields.length > 5 ? (long) number(fields[5], place) : zero,
                unit.name(),
                fields.length > 8 ? fields[8] : "");
    }

    private static long whole(Matcher matcher, int group, long fallback) {
        return matcher.group(group) == null ? fallback : Long.parseLong(matcher.group(group));
    }

    private static double number(String text, String place) {
        return Numbers.parse(text)
                .orElseThrow(() -> new BadInputException(place + ": found \"" + text + "\"; expected a number"));
    }
}
