package myobench.scoring.metrics;

import static myobench.scoring.Metric.Better.LOWER;
import static myobench.scoring.Metric.Better.UNJUDGED;
import static myobench.scoring.Statistic.MEAN;
import static myobench.scoring.Unit.COUNT;
import static myobench.scoring.Unit.DECIBELS;
import static myobench.scoring.Unit.HERTZ;
import static myobench.scoring.Unit.METRES_PER_SECOND;
import static myobench.scoring.Unit.MICROVOLTS;
import static myobench.scoring.Unit.RATIO;
import static myobench.scoring.Unit.SHARE;
import static myobench.scoring.Unit.SIGNED_RATIO;

import myobench.scoring.Metric;

/** What is measured on a simulated signal itself. */
public final class SignalMetrics {
    public static final MetricGroup CONTRACTION = new MetricGroup("A contraction's first 20 s");

    public static final Metric RMS = CONTRACTION
            .add("rmsUv", MICROVOLTS, UNJUDGED, MEAN)
            .means("RMS over all channels", "Of the recorded signal, noise included.");
    public static final Metric MEDIAN_FREQUENCY = CONTRACTION
            .add("medianFrequencyHz", HERTZ, UNJUDGED, MEAN)
            .means("Median frequency", "It halves the power of the channels' mean spectrum.");
    public static final Metric MEASURED_SNR = CONTRACTION
            .add("measuredSnrDb", DECIBELS, UNJUDGED, MEAN)
            .means(
                    "Clean signal over all else",
                    "The clean signal's energy over that of everything else in the recording.");
    public static final Metric FORCE = CONTRACTION
            .add("force", RATIO, UNJUDGED, MEAN)
            .means("Force of the twitches", "The strongest muscle's mean force, as a share of its maximum.");
    public static final Metric ACTIVE_UNITS =
            CONTRACTION.add("activeUnits", COUNT, UNJUDGED, MEAN).means("Motor units that fired", "From the truth.");
    public static final Metric FIRING_RATE = CONTRACTION
            .add("firingRateHz", HERTZ, UNJUDGED, MEAN)
            .means("Median firing rate", "From the truth, over the units that fired three times or more.");
    public static final Metric INTERVAL_CV = CONTRACTION
            .add("intervalCv", RATIO, UNJUDGED, MEAN)
            .means(
                    "Median variation of firing intervals",
                    "Each of those units' standard deviation of intervals over their mean.");
    public static final Metric SIGNAL_VELOCITY = CONTRACTION
            .add("signalVelocityMps", METRES_PER_SECOND, UNJUDGED, MEAN)
            .means(
                    "Conduction velocity measured from the signal",
                    "For an array: from the delay between double differentials.");
    public static final Metric SIGNAL_VELOCITY_ERROR = CONTRACTION
            .add("signalVelocityError", RATIO, LOWER, MEAN, 0.005)
            .means("Error of that velocity", "As a share of the units' true velocities, weighted by their energy.");
    public static final MetricGroup HEAD = new MetricGroup("The first subject's training EEG");

    public static final Metric MU_PEAK = HEAD.add("muPeakHz", HERTZ, UNJUDGED, MEAN)
            .means("Mu peak, if it is clear", "Of the resting spectrum over both motor cortices.");
    public static final Metric MU_HEIGHT = HEAD.add("muPeakDb", DECIBELS, UNJUDGED, MEAN)
            .means("Height of the mu peak", "Above the background of that spectrum.");
    public static final Metric MU_DROP = HEAD.add("muDropShare", SIGNED_RATIO, UNJUDGED, MEAN)
            .means(
                    "Mu power lost opposite a hand",
                    "The share of resting power at 8-13 Hz that the Laplacian loses; the mean of both hands.");
    public static final Metric SVD_VARIANCE = HEAD.add("svdVarianceShare", SHARE, UNJUDGED, MEAN)
            .means("Variance in eight SVD components", "From 1 to 30 Hz.");
    public static final Metric ELECTRODE_VARIANCE = HEAD.add("electrodeVarianceShare", SHARE, UNJUDGED, MEAN)
            .means(
                    "The same from twelve electrodes",
                    "With the components rebuilt from the twelve electrodes that do so best.");

    private SignalMetrics() {}
}
