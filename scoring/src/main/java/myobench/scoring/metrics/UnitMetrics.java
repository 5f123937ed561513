package myobench.scoring.metrics;

import static myobench.scoring.Metric.Better.HIGHER;
import static myobench.scoring.Metric.Better.LOWER;
import static myobench.scoring.Metric.Better.UNJUDGED;
import static myobench.scoring.Statistic.MEAN;
import static myobench.scoring.Statistic.MEDIAN;
import static myobench.scoring.Statistic.POOLED_MEAN;
import static myobench.scoring.Statistic.WORST;
import static myobench.scoring.Unit.COUNT;
import static myobench.scoring.Unit.RATIO;
import static myobench.scoring.Unit.SHARE;
import static myobench.scoring.Unit.SIGNED_RATIO;

import myobench.scoring.Metric;

/** The measurements of a decomposition. Units are counted in each recording. */
public final class UnitMetrics {
    public static final MetricGroup GROUP = new MetricGroup("Motor units");

    public static final Metric TRUE_UNITS = GROUP.add("trueUnits", COUNT, UNJUDGED, MEAN)
            .means("Units in the truth", "Units that fired in the stretch that was decomposed.");
    public static final Metric FOUND_UNITS = GROUP.add("foundUnits", COUNT, UNJUDGED, MEAN)
            .means("Units reported", "All units that the decomposer gave, right or not.");
    public static final Metric ACCURATE_UNITS = GROUP.add("accurateUnits", COUNT, HIGHER, MEAN)
            .means(
                    "True units found at an agreement of 0.9 or more",
                    "Agreement is matched / (matched + missed + extra) firings, after one constant lag is removed.");
    public static final Metric FEWEST_ACCURATE_UNITS = GROUP.add("fewestAccurateUnits", COUNT, HIGHER, WORST)
            .means(
                    "Accurate units in the worst recording",
                    "The least accurateUnits of any recording, or of any seed in a sweep.");
    public static final Metric MISSED_UNITS = GROUP.add("missedUnits", COUNT, LOWER, MEAN)
            .means("True units not found", "True units with no partner at an agreement of 0.5.");
    public static final Metric INVENTED_UNITS = GROUP.add("inventedUnits", COUNT, LOWER, MEAN)
            .means(
                    "Reported units that are no true one",
                    "Reported units that reach an agreement of 0.5 with no true unit.");
    public static final Metric DUPLICATE_UNITS = GROUP.add("duplicateUnits", COUNT, LOWER, MEAN)
            .means(
                    "Reported units that repeat another",
                    "Reported units that reach 0.5 only with a true unit that has a better partner.");
    public static final Metric FIRING_AGREEMENT = GROUP.add("firingAgreement", SHARE, HIGHER, POOLED_MEAN)
            .means("Rate of agreement, over all true units", "A true unit with no partner counts as 0.");
    public static final Metric FOUND_AGREEMENT = GROUP.add("foundAgreement", SHARE, HIGHER, POOLED_MEAN)
            .means("Rate of agreement, over all reported units", "A reported unit with no partner counts as 0.");
    public static final Metric PRECISION = GROUP.add("precision", SHARE, HIGHER, POOLED_MEAN)
            .means("Found firings that are true", "Matched / (matched + extra), for each pair.");
    public static final Metric RECALL = GROUP.add("recall", SHARE, HIGHER, POOLED_MEAN)
            .means("True firings that were found", "Matched / (matched + missed), for each pair.");
    public static final Metric WAVESHAPE_ERROR = GROUP.add("waveshapeError", RATIO, LOWER, MEDIAN, 0.0005)
            .means(
                    "Error of the waveshape",
                    "The RMS difference over 20 ms, with both shapes of a pair aligned and at a peak-to-peak of one.");
    public static final Metric VELOCITY_ERROR = GROUP.add("velocityError", RATIO, LOWER, MEDIAN, 0.005)
            .means(
                    "Error of the conduction velocity",
                    "As a share of the true velocity, for each pair. The direction does not count.");
    public static final Metric VARIANCE_EXPLAINED = GROUP.add("varianceExplained", SIGNED_RATIO, HIGHER, MEAN)
            .means(
                    "Variance that the found units explain",
                    "One less the residual's share of the signal's power, once all found units are subtracted.");

    private UnitMetrics() {}
}
