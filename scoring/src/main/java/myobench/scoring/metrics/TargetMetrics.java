package myobench.scoring.metrics;

import static myobench.scoring.Metric.Better.HIGHER;
import static myobench.scoring.Metric.Better.LOWER;
import static myobench.scoring.Statistic.SUBJECT_MEAN;

import java.util.List;
import myobench.scoring.Metric;
import myobench.scoring.Unit;

/** The measurements of proportional control. A case is one target of one subject, over all their test windows. */
public final class TargetMetrics {

    public static final MetricGroup GROUP = new MetricGroup("Proportional control");

    public static final Metric R2 = GROUP.add("targetR2", Unit.EXPLAINED, HIGHER, SUBJECT_MEAN)
            .means(
                    "Variance of the targets explained (R2)",
                    "1 minus the squared error over the target's variance, at the last sample of each window. Answering the mean gives 0.");

    public static final Metric RMSE = GROUP.add("targetRmse", Unit.OF_THE_DATA, LOWER, SUBJECT_MEAN)
            .means("Root mean square error", "At those same samples, in the target's own unit.");

    public static final Metric LAG = GROUP.add("targetLagMs", Unit.SIGNED_MILLISECONDS, LOWER, SUBJECT_MEAN)
            .means(
                    "Lag behind the targets",
                    "The shift, within 1 s, at which output and target correlate best. Negative where the output leads, as EMG comes before force.");

    public static final Metric REST_ACTIVITY = GROUP.add("restActivity", Unit.RATIO, LOWER, SUBJECT_MEAN)
            .means("Output at rest", "The RMS error while every target rests, as a share of the target's full scale.");

    public static final Metric SPILL = GROUP.add("targetSpill", Unit.RATIO, LOWER, SUBJECT_MEAN)
            .means(
                    "Spill into other degrees of freedom",
                    "The RMS error of a resting target while another moves, as a share of its full scale.");

    private TargetMetrics() {}

    /** Those that can be measured with so many targets. */
    public static List<Metric> of(int targets) {
        return GROUP.metrics().stream()
                .filter(each -> targets > 1 || !each.equals(SPILL))
                .toList();
    }
}
