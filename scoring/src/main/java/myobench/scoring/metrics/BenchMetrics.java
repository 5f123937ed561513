package myobench.scoring.metrics;

import static myobench.scoring.Metric.Better.HIGHER;
import static myobench.scoring.Metric.Better.LOWER;
import static myobench.scoring.Metric.Better.NEAR_ONE;
import static myobench.scoring.Metric.Better.NEAR_ZERO;
import static myobench.scoring.Metric.Better.UNJUDGED;
import static myobench.scoring.Statistic.MEAN;
import static myobench.scoring.Statistic.WORST;
import static myobench.scoring.Unit.COUNT;
import static myobench.scoring.Unit.DECIBELS;
import static myobench.scoring.Unit.HERTZ;
import static myobench.scoring.Unit.MICROVOLTS;
import static myobench.scoring.Unit.PARTS_PER_MILLION;
import static myobench.scoring.Unit.RATIO;
import static myobench.scoring.Unit.SHARE;
import static myobench.scoring.Unit.SIGNED_MICROVOLTS;
import static myobench.scoring.Unit.SIGNED_MILLISECONDS;
import static myobench.scoring.Unit.SIGNED_RATIO;

import myobench.scoring.Metric;

/** What a bench measures. The last number of a declaration is its resolution. */
public final class BenchMetrics {
    public static final MetricGroup VALIDATION = new MetricGroup("An amplifier on a bench");

    public static final Metric DEAD_INPUTS = VALIDATION
            .add("deadInputs", COUNT, LOWER, WORST)
            .means(
                    "Inputs that do not show their own output",
                    "Driven inputs that lack the sync pattern, or show it only by crosstalk.");
    public static final Metric GAIN = VALIDATION
            .add("gain", SIGNED_RATIO, NEAR_ONE, WORST)
            .means("Gain over the nominal one", "At the top of the pass band. It is negative for an inverted input.");
    public static final Metric UV_PER_COUNT = VALIDATION
            .add("uvPerCount", MICROVOLTS, UNJUDGED, WORST)
            .means("The worth of a count", "Measured where the device has no published scale.");
    public static final Metric NONLINEARITY = VALIDATION
            .add("nonlinearity", RATIO, LOWER, WORST, 0.002)
            .means(
                    "Departure from a straight line",
                    "The largest of any level from the best line through zero, as a share of the test level.");
    public static final Metric OFFSET = VALIDATION
            .add("offsetUv", SIGNED_MICROVOLTS, NEAR_ZERO, WORST, 2)
            .means("Offset", "The mean of the input while the output rests at zero.");
    public static final Metric LOWER_CORNER = VALIDATION
            .add("lowerCornerHz", HERTZ, UNJUDGED, WORST)
            .means("Lower corner", "Where the response has fallen by 3 dB, below its peak.");
    public static final Metric UPPER_CORNER = VALIDATION
            .add("upperCornerHz", HERTZ, UNJUDGED, WORST)
            .means("Upper corner", "Where the response has fallen by 3 dB, above its peak.");
    public static final Metric NOISE = VALIDATION
            .add("noiseUv", MICROVOLTS, LOWER, WORST, 0.1)
            .means("RMS noise", "While the output rests at zero, without offset and hum.");
    public static final Metric HUM = VALIDATION
            .add("humUv", MICROVOLTS, LOWER, WORST, 0.1)
            .means("RMS mains hum", "The first five harmonics of the mains, while the output rests at zero.");
    public static final Metric DISTORTION = VALIDATION
            .add("distortion", RATIO, LOWER, WORST, 0.002)
            .means("Harmonic distortion", "Harmonics 2 to 5 over the loudest tone.");
    public static final Metric CROSSTALK = VALIDATION
            .add("crosstalk", RATIO, LOWER, WORST, 0.002)
            .means("Crosstalk", "The share of a tone that reaches an input not wired to it.");
    public static final Metric MAINS_REJECTION = VALIDATION
            .add("mainsRejectionDb", DECIBELS, HIGHER, WORST, 3)
            .means(
                    "Common-mode rejection",
                    "Near the mains frequency. It is a lower bound where the tone is lost in the noise.");
    public static final Metric CLOCK_ERROR = VALIDATION
            .add("clockErrorPpm", PARTS_PER_MILLION, NEAR_ZERO, WORST, 10)
            .means("Clock error", "The amplifier's clock against the output's.");
    public static final Metric DELAY = VALIDATION
            .add("delayMs", SIGNED_MILLISECONDS, LOWER, WORST, 10)
            .means("Delay from the output to the program", "The 95th percentile over the samples of a pass.");
    public static final Metric LOST_SAMPLES = VALIDATION
            .add("lostSamples", COUNT, LOWER, WORST)
            .means("Samples lost", "By the device's counter, and by damaged frames.");
    public static final MetricGroup REPLAY = new MetricGroup("A replay through a bench");

    public static final Metric PLAYED_SCALE = REPLAY.add("playedScale", RATIO, UNJUDGED, MEAN)
            .means("The size at which signals were played", "As a share of their simulated size.");
    public static final Metric POWER_IN_BAND = REPLAY.add("powerInBand", SHARE, UNJUDGED, MEAN)
            .means("Power in the amplifier's band", "As a share of the power of the signals that were played.");
    public static final Metric CAPTURE_CORRELATION = REPLAY.add("captureCorrelation", SIGNED_RATIO, HIGHER, MEAN)
            .means("Likeness of the capture", "Its correlation with what was played, after alignment.");
    public static final Metric CLIPPED_SAMPLES = REPLAY.add("clippedSamples", COUNT, LOWER, WORST)
            .means("Samples clipped", "Samples at either end of the converter's range.");

    private BenchMetrics() {}
}
