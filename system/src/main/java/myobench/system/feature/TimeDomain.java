package myobench.system.feature;

import java.util.Arrays;
import myobench.signals.Block;

/** Features of a window's samples, as LibEMG defines them with its default thresholds of zero. */
public final class TimeDomain {
    /** The number of {@link #hudgins} features for each channel. */
    public static final int HUDGINS_PER_CHANNEL = 4;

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
        double[] features = Arrays.copyOf(mav(window), HUDGINS_PER_CHANNEL * channels);
        for (int c = 0; c < channels; c++) {
            int crossings = 0;
            int turns = 0;
            double length = 0;
            // The first sample has no slope before it, and NaN compares as false.
            double lastSlope = Double.NaN;
            for (int i = c + channels; i < values.length; i += channels) {
                double slope = values[i] - values[i - channels];
                crossings += values[i] * values[i - channels] < 0 ? 1 : 0;
                turns += slope * lastSlope <= 0 ? 1 : 0;
                length += Math.abs(slope);
                lastSlope = slope;
            }
            features[channels + c] = crossings;
            features[2 * channels + c] = turns;
            features[3 * channels + c] = length;
        }
        return features;
    }
}
