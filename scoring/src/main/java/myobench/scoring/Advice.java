package myobench.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import myobench.documents.Numbers;

/** Says how much more data would settle a marginal result, if the value stayed as it is. */
final class Advice {
    /** So many times the data at hand counts as never. */
    private static final double MOST_GROWTH = 1e6;

    private Advice() {}

    /** {@code ofSubjects} says that the cases are the subjects themselves, so that longer tests do not help. */
    static String settling(Measurement measurement, Limit limit, int subjects, boolean ofSubjects) {
        double watchedS = measurement.watchedS();
        String watched = Double.isNaN(watchedS) ? "" : duration(watchedS) + " were watched. ";
        if (limit.crossedBy(grown(measurement, MOST_GROWTH))) {
            boolean upper = limit.atMost() != null && !limit.admits(measurement.high());
            MathContext outwards = new MathContext(2, upper ? RoundingMode.CEILING : RoundingMode.FLOOR);
            String shown = BigDecimal.valueOf(upper ? measurement.high() : measurement.low())
                    .round(outwards)
                    .stripTrailingZeros()
                    .toPlainString();
            return watched + "The value lies on the limit, so no amount of data can show it. These data show "
                    + (ofSubjects ? "forShare: " : upper ? "atMost: " : "atLeast: ") + shown + ".";
        }
        double enough = MOST_GROWTH;
        for (double tooFew = 1; enough / tooFew > 1.0001; ) {
            double middle = Math.sqrt(tooFew * enough);
            if (limit.crossedBy(grown(measurement, middle))) {
                tooFew = middle;
            } else {
                enough = middle;
            }
        }
        String more = (long) Math.ceil(enough * Math.max(1, subjects)) + " subjects";
        if (!Double.isNaN(watchedS)) {
            return watched + "About " + duration(enough * watchedS) + " in all, or " + more + ", would settle it.";
        }
        return "About " + more
                + (ofSubjects || measurement.metric().statistic() == Statistic.SUBJECT_MEAN
                        ? ""
                        : ", or " + Numbers.fixed(Math.ceil(10 * enough) / 10, 1) + " times the repetitions,")
                + " would settle it.";
    }

    static String duration(double seconds) {
        return seconds < 120 ? Measurement.round(seconds, 3) + " s" : Measurement.round(seconds / 60, 3) + " min";
    }

    /** The interval that so many times the data would give. */
    private static Interval grown(Measurement measurement, double factor) {
        double value = measurement.value();
        return switch (measurement.metric().statistic()) {
            case PROPORTION, BALANCED -> Interval.wilson(value, factor * measurement.evidence());
            case RATE -> Interval.poisson(value, factor * measurement.evidence());
            default ->
                new Interval(
                        value - (value - measurement.low()) / Math.sqrt(factor),
                        value + (measurement.high() - value) / Math.sqrt(factor));
        };
    }
}
