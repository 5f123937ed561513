package myobench.signals.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;

/**
 * What the user knows better than the file. Each is empty if it was not given.
 *
 * @param unit the voltage that a stored value of 1 stands for, such as {@code mV} or {@code 0.5uV}
 * @param timeUnit the unit of a table's time column, or {@code none} to ignore its times and its rate
 */
public record Overrides(String unit, String timeUnit) {
    static final String NO_TIMES = "none";

    private static final List<String> TIME_UNITS = List.of("s", "ms", "us", "ns", "min", NO_TIMES);
    private static final Pattern VOLTAGE = Pattern.compile("([\\d.,]+(?:[eE][-+]?\\d+)?)? *(\\D+)");

    public static final Overrides NONE = new Overrides("", "");

    public Overrides {
        unit = unit.strip();
        if (!unit.isEmpty()) {
            microvolts(unit);
        }
        timeUnit = timeUnit.isBlank()
                ? ""
                : Names.require("time unit", timeUnit.strip().replaceFirst("^[\u00B5\u03BC]", "u"), TIME_UNITS);
    }

    /** These, and where one is not given, the other's. */
    public Overrides or(Overrides other) {
        return new Overrides(unit.isEmpty() ? other.unit : unit, timeUnit.isEmpty() ? other.timeUnit : timeUnit);
    }

    /** What a stored value of 1 is in microvolts. */
    double scale() {
        return unit.isEmpty() ? 1 : microvolts(unit);
    }

    private static double microvolts(String unit) {
        Matcher parts = VOLTAGE.matcher(unit);
        if (parts.matches() && Unit.of(parts.group(2)).isVoltage()) {
            double factor =
                    parts.group(1) == null ? 1 : Numbers.parse(parts.group(1)).orElse(0);
            if (factor > 1e-30 && factor < 1e30) {
                return factor * Unit.of(parts.group(2)).scale();
            }
        }
        throw new BadInputException(
                "the unit is \"" + unit + "\"; expected V, mV, uV or nV, or the size of one count, such as 0.5uV");
    }
}
