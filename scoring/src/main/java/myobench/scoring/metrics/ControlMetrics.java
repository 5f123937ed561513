package myobench.scoring.metrics;

import static myobench.scoring.Metric.Better.HIGHER;
import static myobench.scoring.Metric.Better.LOWER;
import static myobench.scoring.Statistic.MEAN;
import static myobench.scoring.Statistic.PROPORTION;
import static myobench.scoring.Unit.BITS_PER_SECOND;
import static myobench.scoring.Unit.COUNT;
import static myobench.scoring.Unit.DEGREES;
import static myobench.scoring.Unit.METRES;
import static myobench.scoring.Unit.RATIO;
import static myobench.scoring.Unit.SECONDS;
import static myobench.scoring.Unit.SHARE;

import myobench.scoring.Metric;

/** The measurements of tasks in closed loop. A case is one attempt: a target, a digit, a gate, or 5 s of flight. */
public final class ControlMetrics {
    public static final MetricGroup GROUP = new MetricGroup("Closed loop");

    public static final Metric THROUGHPUT = GROUP.add("throughputBitsPerS", BITS_PER_SECOND, HIGHER, MEAN)
            .means(
                    "Fitts' throughput",
                    "log2(distance / width + 1) over the time until the last entry; 0 for a target given up.");
    public static final Metric COMPLETION = GROUP.add("completionRate", SHARE, HIGHER, PROPORTION)
            .means("Attempts completed in time", "Targets selected, or digits typed, before their time ran out.");
    public static final Metric PATH_EFFICIENCY = GROUP.add("pathEfficiency", SHARE, HIGHER, MEAN)
            .means(
                    "Distance gained over distance travelled",
                    "The distance gained on a target, over the length of the path.");
    public static final Metric OVERSHOOTS = GROUP.add("overshootsPerTarget", COUNT, LOWER, MEAN)
            .means("Times that the pointer left a target", "Exits from a target before it was selected or given up.");
    public static final Metric CLICK_TIME = GROUP.add("clickTimeS", SECONDS, LOWER, MEAN)
            .means("Time to click", "From the last entry into a target until the click that selects it.");

    public static final Metric STRAY_CLICKS = GROUP.add("strayClicksPerTarget", COUNT, LOWER, MEAN)
            .means("Clicks beside a target", "Times that the button went down outside the target.");

    public static final Metric DRAG_COMPLETION = GROUP.add("dragCompletionRate", SHARE, HIGHER, PROPORTION)
            .means(
                    "Drags completed",
                    "Drags in which the button stayed down until the pointer was in the target, and came up there in time.");

    public static final Metric DIGIT_TIME = GROUP.add("digitTimeS", SECONDS, LOWER, MEAN)
            .means(
                    "Time for a digit, corrections included",
                    "Until the digit stands alone after the earlier ones, or is given up.");
    public static final Metric STROKES = GROUP.add("strokesPerDigit", COUNT, LOWER, MEAN)
            .means("Strokes for a digit", "Strokes made, corrections included.");
    public static final Metric BANK_ERROR = GROUP.add("bankErrorDeg", DEGREES, LOWER, MEAN)
            .means("Mean error of bank", "The mean size of the error over each 5 s of flight.");
    public static final Metric PITCH_ERROR = GROUP.add("pitchErrorDeg", DEGREES, LOWER, MEAN)
            .means("Mean error of pitch", "The mean size of the error over each 5 s of flight.");
    public static final Metric ON_COURSE = GROUP.add("onCourseShare", SHARE, HIGHER, MEAN)
            .means("Time on course", "Time within 6 degrees of the wanted bank and 2 of the wanted pitch.");
    public static final Metric TARGET_SHARE = GROUP.add("targetShare", SHARE, HIGHER, PROPORTION)
            .means(
                    "Targets whose side the needle took",
                    "By its mean place over the second half of a target's time. A guess gets half.");
    public static final Metric NEEDLE_ERROR = GROUP.add("needleError", RATIO, LOWER, MEAN)
            .means(
                    "Mean distance from the mark",
                    "Over that same time, on a scale from -1 to 1. A needle that stays put has 0.5.");
    public static final Metric GATE_SHARE = GROUP.add("gateShare", SHARE, HIGHER, PROPORTION)
            .means("Gates driven through", "Gates that the rover passed within their width.");
    public static final Metric GATE_MISS = GROUP.add("gateMissM", METRES, LOWER, MEAN)
            .means("Mean distance from a gate's middle", "Taken as the rover draws level with the gate.");

    private ControlMetrics() {}
}
