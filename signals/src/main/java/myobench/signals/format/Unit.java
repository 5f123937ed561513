package myobench.signals.format;

import java.util.Locale;
import java.util.regex.Pattern;
import myobench.signals.Description;

/** What a file's unit becomes: any voltage is turned into microvolts, and everything else stays. */
public record Unit(String name, double scale) {
    static final Unit NONE = new Unit("", 1);
    static final Unit MICROVOLTS = new Unit(Description.MICROVOLTS, 1);

    /** The micro sign comes in many encodings, and some programs replace it with a question mark. */
    private static final Pattern MICRO =
            Pattern.compile("(u|micro|\u00E2?\u00B5|\u03BC|\u00E6|\u0192\u00EA|\\?|\uFFFD)v(olts?)?");

    public static Unit of(String stated) {
        String lower =
                stated.strip().toLowerCase(Locale.ROOT).replaceFirst("(?<=(v|volts))\\*$|(?<=milli|micro)[ -]", "");
        return switch (lower) {
            case "v", "volt", "volts" -> new Unit(Description.MICROVOLTS, 1e6);
            case "no_units", "no unit", "no units", "none", "n/a", "unitless" -> NONE;
            case "mv", "mvolt", "mvolts", "millivolt", "millivolts" -> new Unit(Description.MICROVOLTS, 1e3);
            case "nv", "nanovolt", "nanovolts" -> new Unit(Description.MICROVOLTS, 1e-3);
            default -> MICRO.matcher(lower).matches() ? MICROVOLTS : new Unit(stated.strip(), 1);
        };
    }

    boolean isVoltage() {
        return name.equals(Description.MICROVOLTS);
    }
}
