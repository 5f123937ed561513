package myobench.scenarios.units;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import myobench.reports.Measurement;
import myobench.scenarios.units.Pairing.Pair;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The measurements of a decomposition. Counts of units are means over the recordings. */
public enum UnitMetric {
    TRUE_UNITS("trueUnits", "Units in the truth"),
    FOUND_UNITS("foundUnits", "Units reported"),
    ACCURATE_UNITS("accurateUnits", "True units found at an agreement of 0.9 or more"),
    FEWEST_ACCURATE_UNITS("fewestAccurateUnits", "Accurate units in the worst recording"),
    MISSED_UNITS("missedUnits", "True units not found at an agreement of 0.5"),
    INVENTED_UNITS("inventedUnits", "Reported units that are no true one"),
    DUPLICATE_UNITS("duplicateUnits", "Reported units that repeat another"),
    FIRING_AGREEMENT("firingAgreement", "Rate of agreement, mean over all true units"),
    FOUND_AGREEMENT("foundAgreement", "Rate of agreement, mean over all reported units"),
    PRECISION("precision", "Found firings that are true, mean over pairs"),
    RECALL("recall", "True firings that were found, mean over pairs"),
    WAVESHAPE_ERROR("waveshapeError", "RMS error of the waveshape at peak-to-peak one, median over pairs"),
    VELOCITY_ERROR("velocityError", "Error of the conduction velocity as a share, median over pairs");

    private static final double ACCURATE = 0.9;

    private final String key;
    private final String title;

    UnitMetric(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** The name in expectations and results. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public static List<Measurement> measureAll(List<Pairing> recordings) {
        return Arrays.stream(values()).map(metric -> metric.measure(recordings)).toList();
    }

    private Measurement measure(List<Pairing> all) {
        return switch (this) {
            case TRUE_UNITS -> count(all, each -> each.truth().size());
            case FOUND_UNITS -> count(all, each -> each.found().size());
            case ACCURATE_UNITS -> count(all, UnitMetric::accurate);
            case FEWEST_ACCURATE_UNITS ->
                plain(all.stream().mapToDouble(UnitMetric::accurate).min().orElse(Double.NaN), all.size());
            case MISSED_UNITS -> count(all, each -> each.missed().size());
            case INVENTED_UNITS -> count(all, each -> each.invented().size());
            case DUPLICATE_UNITS -> count(all, each -> each.duplicates().size());
            case FIRING_AGREEMENT ->
                agreement(
                        all, all.stream().mapToInt(each -> each.truth().size()).sum());
            case FOUND_AGREEMENT ->
                agreement(
                        all, all.stream().mapToInt(each -> each.found().size()).sum());
            case PRECISION -> mean(ofPairs(all, pair -> pair.firings().precision()), 1);
            case RECALL -> mean(ofPairs(all, pair -> pair.firings().recall()), 1);
            case WAVESHAPE_ERROR -> median(ofPairs(all, Pair::waveshapeError));
            case VELOCITY_ERROR -> median(ofPairs(all, Pair::velocityError));
        };
    }

    private static double accurate(Pairing pairing) {
        return (double) pairing.pairs().stream()
                .filter(pair -> pair.firings().rate() >= ACCURATE)
                .count();
    }

    private static double[] ofPairs(List<Pairing> all, ToDoubleFunction<Pair> value) {
        return all.stream()
                .flatMap(each -> each.pairs().stream())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .toArray();
    }

    private Measurement count(List<Pairing> all, ToDoubleFunction<Pairing> value) {
        return mean(all.stream().mapToDouble(value).toArray(), Double.POSITIVE_INFINITY);
    }

    /** A unit without a partner counts as zero. */
    private Measurement agreement(List<Pairing> all, int units) {
        return mean(Arrays.copyOf(ofPairs(all, pair -> pair.firings().rate()), units), 1);
    }

    /** With Student's interval, cut to the range from 0 to {@code most}. */
    private Measurement mean(double[] values, double most) {
        double mean = DoubleStream.of(values).average().orElse(Double.NaN);
        if (values.length < 2) {
            return plain(mean, values.length);
        }
        double half = new TDistribution(values.length - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(values) / values.length);
        return new Measurement(
                key, title, "", mean, values.length, Math.max(0, mean - half), Math.min(most, mean + half));
    }

    private Measurement median(double[] values) {
        return plain(StatUtils.percentile(values, 50), values.length);
    }

    private Measurement plain(double value, int count) {
        return Measurement.of(key, title, "", value, count);
    }
}
