package myobench.signals.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of times.
 *
 * @param unitS NaN if its name states no unit
 * @param stamp whether it is called a timestamp, which may count from anywhere in any unit
 */
record TimeColumn(int column, double unitS, boolean stamp, Evidence evidence) {
    static final TimeColumn NONE = new TimeColumn(-1, Double.NaN, false, Evidence.NAMED);

    /** The units of time, in lower case, and the patterns of a clock such as {@code hh:mm:ss.fff}. */
    static final String UNIT = "s|secs?|seconds?|ms|msecs?|milliseconds?|[u\u00B5\u03BC]s|microseconds?|ns"
            + "|min|minutes|[hm]+:[hms:]+(?:[.,]\\w+)?";

    private static final Pattern NAME =
            Pattern.compile("(?:(?:elapsed |relative |unix )?time(?:[ _]?stamps?|s)?|t|zeit|temps|tiempo|seconds|secs?"
                    + "|x(?= ?\\[)|.* time series)[ _(\\[/]*(?:in )?(" + UNIT + ")?[)\\]]?");
    private static final Pattern MENTION = Pattern.compile(
            ".*(time|zeit|temps|tiempo|tempo|elapsed|clock|millis|micros|epoch).*|ts?([^a-z].*)?|x_value");

    /** Why a column is taken for the time, which settles how far its rate is trusted. */
    enum Evidence {
        /** A plain name. Its rate is the file's own. */
        NAMED,
        /** It may hold the times at which a computer received the rows, so a rate from the user comes first. */
        LIKELY,
        /** It only rises. It gives no rate, but its jumps are pointed out. */
        RISING
    }

    static Optional<TimeColumn> named(String name, int column) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        Matcher time = NAME.matcher(lower);
        if (!time.matches()) {
            return Optional.empty();
        }
        String unit = Objects.requireNonNullElse(time.group(1), lower.startsWith("sec") ? "s" : "");
        return Optional.of(new TimeColumn(column, secondsOf(unit), lower.contains("stamp"), Evidence.NAMED));
    }

    /** For a name that mentions time, such as {@code Time(s):} and {@code S1_Timestamp (ms)}, or is a unit of it. */
    static Optional<TimeColumn> suggested(String name, int column) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        String[] words = name.split("[^\\p{L}]+|(?<=[a-z]{4})(?=[A-Z])");
        // The S of a leading S1 is a subject or a sensor.
        double unitS = Arrays.stream(words)
                .skip(words.length > 1 && words[0].length() == 1 ? 1 : 0)
                .mapToDouble(TimeColumn::secondsOf)
                .reduce(Double.NaN, (earlier, later) -> Double.isNaN(later) ? earlier : later);
        boolean onlyUnit = !Double.isNaN(secondsOf(lower.replaceAll("[^\\p{L}\\d]", "")));
        return onlyUnit || MENTION.matcher(lower).matches()
                ? Optional.of(new TimeColumn(column, unitS, lower.contains("stamp"), Evidence.LIKELY))
                : Optional.empty();
    }

    /** The length of a unit of time; NaN for any other word. */
    static double secondsOf(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceFirst("ec(ond)?s?$", "")) {
            case "hr", "hrs", "hours" -> 3600;
            case "min", "minutes" -> 60;
            case "s" -> 1;
            case "ms", "millis" -> 1e-3;
            case "us", "\u00B5s", "\u03BCs", "micros" -> 1e-6;
            case "ns" -> 1e-9;
            default -> Double.NaN;
        };
    }

    boolean isPresent() {
        return column >= 0;
    }

    TimeColumn on(Evidence other) {
        return new TimeColumn(column, unitS, stamp, other);
    }

    /** In a unit that is known for sure. */
    TimeColumn in(double otherS) {
        return new TimeColumn(column, otherS, stamp, Evidence.NAMED);
    }

    /** NaN if the row has no time. */
    double read(TextRow row) {
        double value = row.number(column);
        return Double.isNaN(value) ? row.clockS(column) : value;
    }
}
