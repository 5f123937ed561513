package myobench.documents;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The units in which keys and measurements end, and how people write them. */
public final class Units {
    /** A name's ending, its symbol, and what each other way of writing it is worth. */
    private record Unit(String ending, String symbol, Map<String, Double> others) {}

    private static final Unit SHARE =
            new Unit("", "", Map.of("%", 0.01, "percent", 0.01, "points", 0.01, "point", 0.01));

    private static final List<Unit> UNITS = List.of(
            new Unit("BitsPerS", "bit/s", Map.of("bits/s", 1.0, "bits per second", 1.0, "bits a second", 1.0)),
            new Unit("M", "m", Map.of("cm", 0.01, "mm", 0.001)),
            new Unit("Mm", "mm", Map.of("cm", 10.0)),
            new Unit("Ms", "ms", Map.of("s", 1000.0, "second", 1000.0, "seconds", 1000.0)),
            new Unit(
                    "S",
                    "s",
                    Map.of(
                            "ms", 0.001, "second", 1.0, "seconds", 1.0, "min", 60.0, "minute", 60.0, "minutes", 60.0,
                            "h", 3600.0, "hour", 3600.0, "hours", 3600.0)),
            new Unit("Hz", "Hz", Map.of("khz", 1000.0)),
            new Unit("Db", "dB", Map.of()),
            new Unit("Uv", "uV", Map.of("\u00b5v", 1.0, "\u03bcv", 1.0, "mv", 1000.0)),
            new Unit("V", "V", Map.of("mv", 0.001)),
            new Unit("Deg", "degrees", Map.of("deg", 1.0, "\u00b0", 1.0)),
            new Unit("Mps", "m/s", Map.of()),
            new Unit("Spm", "S/m", Map.of()),
            new Unit("Ppm", "ppm", Map.of()),
            new Unit("Kohm", "kOhm", Map.of("mohm", 1000.0)),
            new Unit("Mohm", "MOhm", Map.of("kohm", 0.001)),
            new Unit(
                    "PerMin",
                    "a minute",
                    Map.of("per minute", 1.0, "/min", 1.0, "an hour", 1 / 60.0, "per hour", 1 / 60.0, "/h", 1 / 60.0)));

    private Units() {}

    /** The unit of {@code shift.aroundMm} is "mm"; a share or a count has none. */
    public static String symbol(String name) {
        return of(name).symbol();
    }

    /** The name without its unit. */
    public static String stem(String name) {
        return name.substring(0, name.length() - of(name).ending().length());
    }

    /** A value in the unit of {@code name}. With no unit it is taken as it is. */
    public static double convert(double value, String unit, String name) {
        return convert(value, unit, name, name);
    }

    /** As above, where the unit is declared: it is the one that {@code ending} stands for. */
    public static double convert(double value, String unit, String name, String ending) {
        Unit own = of(ending);
        if (unit.isBlank() || unit.strip().equalsIgnoreCase(own.symbol())) {
            return value;
        }
        Double worth = own.others().get(unit.strip().toLowerCase(Locale.ROOT));
        if (worth == null) {
            throw new BadInputException(name + " cannot be given in " + unit + "; expected "
                    + (own.symbol().isEmpty() ? "% or no unit" : own.symbol()));
        }
        return Double.parseDouble(Numbers.rounded(value * worth, 12));
    }

    private static Unit of(String name) {
        return UNITS.stream()
                .filter(unit -> name.endsWith(unit.ending()))
                .findFirst()
                .orElse(SHARE);
    }
}
