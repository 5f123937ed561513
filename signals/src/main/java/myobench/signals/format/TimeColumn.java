package myobench.signals.format;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myobench.documents.Numbers;

/**
 * A column of times, and the rate that they give.
 *
 * @param unitS NaN if its name states no unit
 * @param stamp whether it is called a timestamp, which may count from anywhere in any unit
 */
record TimeColumn(int column, double unitS, boolean stamp) {
    static final TimeColumn NONE = new TimeColumn(-1, Double.NaN, false);

    /** The units of time, in lower case, and the patterns of a clock such as {@code hh:mm:ss.fff}. */
    static final String UNIT = "s|secs?|seconds?|ms|msecs?|milliseconds?|[u\u00B5\u03BC]s|microseconds?|ns"
            + "|min|minutes|[hm]+:[hms:]+(?:[.,]\\w+)?";

    private static final Pattern NAME =
            Pattern.compile("(?:(?:elapsed |relative |unix )?time(?:[ _]?stamps?|s)?|t|zeit|temps|tiempo|seconds|secs?"
                    + "|x(?= ?\\[)|.* time series)[ _(\\[/]*(?:in )?(" + UNIT + ")?[)\\]]?");
    private static final double DAY_S = 86_400;
    private static final double SLOWEST_WITHOUT_UNIT_HZ = 10;

    /**
     * What the first times say.
     *
     * @param step in the column's own unit, if it is steady enough for a jump to show; else NaN
     * @param problem why there is no rate, as the end of a sentence about the column
     */
    record Pace(OptionalDouble rateHz, double step, String problem) {
        static Pace unknown(String problem) {
            return new Pace(OptionalDouble.empty(), Double.NaN, problem);
        }
    }

    static Optional<TimeColumn> named(String name, int column) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        Matcher time = NAME.matcher(lower);
        if (!time.matches()) {
            return Optional.empty();
        }
        String unit = Objects.requireNonNullElse(time.group(1), lower.startsWith("sec") ? "s" : "");
        return Optional.of(new TimeColumn(column, secondsOf(unit), lower.contains("stamp")));
    }

    private static double secondsOf(String unit) {
        return switch (unit.replaceFirst("ec(ond)?s?$", "")) {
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

    /** NaN if the row has no time. */
    double read(TextRow row) {
        double value = row.number(column);
        return Double.isNaN(value) ? row.clockS(column) : value;
    }

    /** {@code times} are those of the first rows; {@code clock} says that they were written as times of day. */
    Pace pace(double[] times, boolean clock) {
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .map(step -> clock && step < -DAY_S / 2 ? step + DAY_S : step)
                .sorted()
                .toArray();
        if (steps.length == 0) {
            return Pace.unknown("has only one time");
        }
        double median = steps[steps.length / 2];
        boolean steady = median > 0
                && Arrays.stream(steps)
                                .filter(step -> Math.abs(step / median - 1) < 0.25)
                                .count()
                        >= 0.9 * steps.length;
        // Steps of two medians also come from rounded times, so only longer ones are gaps.
        DoubleSummaryStatistics kept = Arrays.stream(steps)
                .filter(step -> !steady || (step >= 0 && step < 2.5 * median))
                .summaryStatistics();
        double scaleS = clock ? 1 : Double.isNaN(unitS) ? impliedUnitS(times[0], kept.getAverage()) : unitS;
        double rateHz = 1 / (scaleS * kept.getAverage());
        if (Double.isNaN(scaleS)) {
            return Pace.unknown("rises by " + Numbers.rounded(kept.getAverage(), 4)
                    + " a row, but its name has no unit, as time (ms) has");
        }
        if (!(rateHz > 0 && rateHz < Double.POSITIVE_INFINITY)) {
            return Pace.unknown("does not rise");
        }
        // Rounded times leave the span unsure by one rounding; within that, a whole rate is the likelier.
        double doubt = (kept.getMax() - kept.getMin()) / kept.getSum();
        if (!steady && doubt > Recordings.RATE_TOLERANCE) {
            return Pace.unknown("is too coarse or uneven, with steps from " + Numbers.rounded(kept.getMin(), 4) + " to "
                    + Numbers.rounded(kept.getMax(), 4));
        }
        boolean whole = Math.abs(rateHz / Math.rint(rateHz) - 1) <= doubt;
        return new Pace(
                OptionalDouble.of(whole ? Math.rint(rateHz) : Double.parseDouble(Numbers.rounded(rateHz, 7))),
                steady ? median : Double.NaN,
                "");
    }

    /** The size of a Unix time tells its unit. Any other time is in seconds only if that makes a rate of biosignals. */
    private double impliedUnitS(double first, double step) {
        for (double unit = 1; unit > 1e-10; unit /= 1000) {
            if (first * unit > 1e9 && first * unit < 4e9) {
                return unit;
            }
        }
        return step <= (stamp ? 0.5 : 1.001) / SLOWEST_WITHOUT_UNIT_HZ ? 1 : Double.NaN;
    }
}
