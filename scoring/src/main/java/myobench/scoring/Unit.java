package myobench.scoring;

import myobench.documents.Units;

/** The unit of a measurement, with the values that it can take. */
public enum Unit {
    /** A part of a whole. Its changes are measured in points. */
    SHARE("", "", 0, 1),
    /** A number of things, or of things for each attempt. */
    COUNT("", "", 0),
    /** One size over another, such as an error over the true value. */
    RATIO("", "", 0),
    /** A ratio that may be negative. */
    SIGNED_RATIO("", "", Double.NEGATIVE_INFINITY),
    /** The share of a variance that is explained: 1 at best, and negative where the mean would do better. */
    EXPLAINED("", "", Double.NEGATIVE_INFINITY, 1),
    /** A size in the unit that the data have. */
    OF_THE_DATA("", "", 0),
    PER_MINUTE("/min", "PerMin", 0),
    MILLISECONDS("ms", "Ms", 0),
    SIGNED_MILLISECONDS("ms", "Ms", Double.NEGATIVE_INFINITY),
    SECONDS("s", "S", 0),
    HERTZ("Hz", "Hz", 0),
    MICROVOLTS("uV", "Uv", 0),
    SIGNED_MICROVOLTS("uV", "Uv", Double.NEGATIVE_INFINITY),
    DECIBELS("dB", "Db", Double.NEGATIVE_INFINITY),
    DEGREES("deg", "Deg", 0, 180),
    METRES("m", "M", 0),
    METRES_PER_SECOND("m/s", "Mps", Double.NEGATIVE_INFINITY),
    BITS_PER_SECOND("bit/s", "BitsPerS", 0),
    PARTS_PER_MILLION("ppm", "Ppm", Double.NEGATIVE_INFINITY);

    private final String symbol;
    private final String ending;
    private final double least;
    private final double most;

    Unit(String symbol, String ending, double least) {
        this(symbol, ending, least, Double.POSITIVE_INFINITY);
    }

    Unit(String symbol, String ending, double least, double most) {
        this.symbol = symbol;
        this.ending = ending;
        this.least = least;
        this.most = most;
    }

    /** Empty for a plain number. */
    public String symbol() {
        return symbol;
    }

    /** How the name of a measurement in this unit ends. */
    String ending() {
        return ending;
    }

    /** A value that was typed in another unit, such as seconds for milliseconds. {@code name} is for the error. */
    public double convert(double value, String typed, String name) {
        return Units.convert(value, typed, name, ending);
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    /** The nearest value that it can take. */
    double clamp(double value) {
        return Math.max(least, Math.min(most, value));
    }
}
