package myobench.system.feature;

import java.util.Arrays;
import myobench.signals.Block;

/** Features of a window's samples, as LibEMG defines them with its default thresholds of zero. */
public final class TimeDomain {
    /** The number of {@link #hudgins} features for each channel. */
    private static final int HUDGINS_PER_CHANNEL = 4;

    private TimeDomain() {}

    /** The mean absolute value of each channel. */
    public static double[] mav(Block window) {
        double[] values = window.values();
        double[] mav = new double[window.channels()];
        for (int row = 0; row < values.length; row += mav.length) {
            for (int c = 0; c < mav.length; c++) {
                mav[c] += Math.abs(values[row + c]);
            }
        }
        Arrays.setAll(mav, c -> mav[c] / window.samples());
        return mav;
    }

    /**
     * The MAV of every channel, then zero crossings, slope sign changes and waveform length. Passing through an exact
     * zero is no crossing, but a flat step is a slope sign change.
     */
    public static double[] hudgins(Block window) {
        int channels = window.channels();
        double[] values = window.values();
        double[] features = new double[HUDGINS_PER_CHANNEL * channels];
        for (int c = 0; c < channels; c++) {
            double last = values[c];
            double lastSlope = 0;
            double size = Math.abs(last);
            double length = 0;
            long crossings = 0;
            long straights = 0;
            for (int i = c + channels; i < values.length; i += channels) {
                double value = values[i];
                double slope = value - last;
                crossings += negative(value * last);
                straights += negative(-slope * lastSlope);
                size += Math.abs(value);
                length += Math.abs(slope);
                last = value;
                lastSlope = slope;
            }
            features[c] = size / window.samples();
            features[channels + c] = (double) crossings;
            features[2 * channels + c] = (double) Math.max(0, window.samples() - 2 - straights);
            features[3 * channels + c] = length;
        }
        return features;
    }

    /** 1 below zero, and otherwise 0, without a branch, which noise would defeat. Adding zero clears the sign of -0. */
    private static long negative(double value) {
        return Double.doubleToRawLongBits(value + 0.0) >>> 63;
    }
}
