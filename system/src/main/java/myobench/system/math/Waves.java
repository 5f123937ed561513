package myobench.system.math;

import java.util.Arrays;
import myobench.signals.filter.Sinc;
import org.apache.commons.math3.stat.StatUtils;

/** Arithmetic on sampled waves. A wave of several channels is an array with one row for each channel. */
public final class Waves {
    private Waves() {}

    public static double[][] copy(double[][] wave) {
        return Arrays.stream(wave).map(double[]::clone).toArray(double[][]::new);
    }

    public static double[][] cut(double[][] wave, double from, int length) {
        return Arrays.stream(wave).map(row -> Sinc.cut(row, from, length)).toArray(double[][]::new);
    }

    /** Adds {@code gain * wave[c][i + shift]} to each {@code out[c][i]} for which it exists. */
    public static void add(double[][] out, double[][] wave, int shift, double gain) {
        for (int c = 0; c < out.length; c++) {
            Sinc.addShifted(out[c], wave[c], shift, gain);
        }
    }

    /** {@code a + gain * b}, as a new wave. */
    public static double[][] sum(double[][] a, double[][] b, double gain) {
        double[][] sum = copy(a);
        add(sum, b, 0, gain);
        return sum;
    }

    /** The sum of {@code a[i] * b[i + lag]}. */
    public static double dot(double[] a, double[] b, int lag) {
        // Two sums, so that each addition need not wait for the last.
        double even = 0;
        double odd = 0;
        int to = Math.min(a.length, b.length - lag);
        int i = Math.max(0, -lag);
        for (; i < to - 1; i += 2) {
            even += a[i] * b[i + lag];
            odd += a[i + 1] * b[i + 1 + lag];
        }
        return even + odd + (i < to ? a[i] * b[i + lag] : 0);
    }

    public static double dot(double[][] a, double[][] b, int lag) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) {
            sum += dot(a[c], b[c], lag);
        }
        return sum;
    }

    public static double energy(double[] wave) {
        return dot(wave, wave, 0);
    }

    public static double energy(double[][] wave) {
        return dot(wave, wave, 0);
    }

    public static double[] scaled(double[] wave, double gain) {
        double[] scaled = new double[wave.length];
        Sinc.addAt(scaled, wave, 0, gain);
        return scaled;
    }

    public static double[][] scaled(double[][] wave, double gain) {
        return Arrays.stream(wave).map(row -> scaled(row, gain)).toArray(double[][]::new);
    }

    /** The index at which the weights balance. */
    public static double centroid(double[] weights) {
        double moment = 0;
        for (int i = 0; i < weights.length; i++) {
            moment += i * weights[i];
        }
        return moment / StatUtils.sum(weights);
    }

    /** The standard deviation around zero of the Gaussian bulk of the values, whatever their outliers. */
    public static double deviation(double[] values) {
        return 1.4826 * median(Arrays.stream(values).map(Math::abs).toArray());
    }

    public static double peakToPeak(double[] wave) {
        return StatUtils.max(wave) - StatUtils.min(wave);
    }

    public static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    /** The median of the values above zero, which leaves out missing channels. */
    public static double medianOfPositive(double[] values) {
        return median(Arrays.stream(values).filter(value -> value > 0).toArray());
    }

    /** The squares of all channels, added up at each sample. */
    public static double[] power(double[][] wave) {
        double[] power = new double[wave[0].length];
        for (double[] row : wave) {
            for (int t = 0; t < power.length; t++) {
                power[t] += row[t] * row[t];
            }
        }
        return power;
    }

    /** The mean of each value and its {@code reach} neighbours on either side. */
    public static double[] smooth(double[] values, int reach) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        double[] means = new double[values.length];
        for (int i = 0; i < means.length; i++) {
            int from = Math.max(0, i - reach);
            int to = Math.min(values.length, i + reach + 1);
            means[i] = (sums[to] - sums[from]) / (to - from);
        }
        return means;
    }
}
