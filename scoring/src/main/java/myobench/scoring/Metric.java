package myobench.scoring;

import java.util.Locale;

/**
 * The one declaration of a measurement.
 *
 * @param name its name in limits and results
 * @param summary a few words for a table
 * @param resolution a change of this size or less is no regression, as repeated readings differ by as much
 */
public record Metric(
        String name,
        String summary,
        String definition,
        Unit unit,
        Better better,
        Statistic statistic,
        double resolution) {

    /** Which way a value is better. */
    public enum Better {
        HIGHER("higher"),
        LOWER("lower"),
        NEAR_ZERO("nearZero"),
        NEAR_ONE("nearOne"),
        UNJUDGED("unjudged");

        private final String key;

        Better(String key) {
            this.key = key;
        }

        /** As it is written in JSON and in the manual. */
        public String key() {
            return key;
        }

        /** A number that grows as the value gets worse. Where no way is better, it is the value. */
        public double badness(double value) {
            return switch (this) {
                case HIGHER -> -value;
                case LOWER, UNJUDGED -> value;
                case NEAR_ZERO -> Math.abs(value);
                case NEAR_ONE -> Math.abs(value - 1);
            };
        }
    }

    /** Its name in words, without the unit: {@code throughputBitsPerS} is "throughput". */
    public String spoken() {
        return name.replaceFirst(unit.ending() + "$", "")
                .replaceAll("(?=\\p{Upper})", " ")
                .toLowerCase(Locale.ROOT);
    }

    /** The difference between two of its values, under its name with an ending such as {@code Change}. */
    public Metric difference(String ending, String ofWhat) {
        return new Metric(
                name + ending, summary + ": " + ofWhat, definition, unit, Better.UNJUDGED, Statistic.CHANGE, 0);
    }
}
