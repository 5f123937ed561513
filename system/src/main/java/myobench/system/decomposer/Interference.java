package myobench.system.decomposer;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import myobench.system.math.Peaks;
import myobench.system.math.Vectors;
import myobench.system.math.Waves;

/**
 * Subtracts drift and mains hum from one channel. Both are estimated with the potentials clipped away, so that, unlike
 * a notch or a high-pass filter, the subtraction adds no ringing to them.
 */
final class Interference {
    private static final double DRIFT_S = 0.06;
    private static final double WINDOW_S = 1;
    private static final int HARMONICS = 9;
    private static final int PASSES = 3;
    private static final double CLIP = 2.5;

    /** Windows that are searched for lines. */
    private static final int MOST_WINDOWS = 8;

    /** A channel without offset, drift and hum, and the drift that it had. */
    record Parts(double[] clean, double[] drift) {}

    private Interference() {}

    static Parts removed(double[] channel, double rateHz) {
        double middle = Waves.median(channel);
        double[] rest = Arrays.stream(channel).map(value -> value - middle).toArray();
        int reach = (int) (DRIFT_S * rateHz);
        int window = Math.min(rest.length, (int) Math.round(WINDOW_S * rateHz));
        double[] lines = lines(clipped(rest), window, rateHz);
        double[] drift = new double[rest.length];
        for (int pass = 0; pass < PASSES; pass++) {
            for (double hz : lines) {
                subtractLine(rest, clipped(rest), window, hz / rateHz);
            }
            double[] slow = Waves.smooth(Waves.smooth(clipped(rest), reach), reach);
            Vectors.addScaled(rest, -1, slow);
            Vectors.addScaled(drift, 1, slow);
        }
        return new Parts(rest, drift);
    }

    private static double[] clipped(double[] values) {
        double[] some = new double[Math.min(values.length, 4001)];
        Arrays.setAll(some, i -> values[(int) ((long) i * values.length / some.length)]);
        double limit = CLIP * Waves.deviation(some);
        double[] clipped = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            clipped[t] = Math.max(-limit, Math.min(limit, values[t]));
        }
        return clipped;
    }

    /** The harmonics of 50 and 60 Hz that stand out from the spectrum beside them, at their exact frequencies. */
    private static double[] lines(double[] values, int window, double rateHz) {
        int windows = Math.min(MOST_WINDOWS, values.length / window);
        double binHz = rateHz / window;
        return DoubleStream.of(50, 60)
                .flatMap(mains -> DoubleStream.iterate(mains, hz -> hz + mains).limit(HARMONICS))
                .distinct()
                .filter(hz -> hz < 0.45 * rateHz)
                .filter(hz -> {
                    double[] beside = DoubleStream.of(-3, -2, 2, 3)
                            .map(bins -> power(values, window, windows, (hz + bins * binHz) / rateHz))
                            .toArray();
                    return power(values, window, windows, hz / rateHz) > (2.5 + 12.0 / windows) * Waves.median(beside);
                })
                .map(hz -> {
                    double stepHz = binHz / 8;
                    return hz
                            + stepHz
                                    * Peaks.argmax(
                                            k -> power(values, window, windows, (hz + k * stepHz) / rateHz), -4, 4);
                })
                .toArray();
    }

    /** Goertzel's recursion, over windows spread across the signal. */
    private static double power(double[] values, int window, int windows, double cyclesPerSample) {
        double turn = 2 * Math.cos(2 * Math.PI * cyclesPerSample);
        double power = 0;
        for (int w = 0; w < windows; w++) {
            double last = 0;
            double before = 0;
            int from = w * (values.length / windows);
            for (int t = from; t < from + window; t++) {
                double next = values[t] - before + turn * last;
                before = last;
                last = next;
            }
            power += last * last + before * before - turn * last * before;
        }
        return power;
    }

    /** Follows the line's amplitude and phase as they wander, by demodulating and smoothing. */
    private static void subtractLine(double[] rest, double[] clipped, int window, double cyclesPerSample) {
        int reach = window < rest.length ? window / 3 : window;
        for (double phase : new double[] {0, Math.PI / 2}) {
            double[] carrier = new double[rest.length];
            double[] product = new double[rest.length];
            for (int t = 0; t < rest.length; t++) {
                carrier[t] = Math.cos(2 * Math.PI * (cyclesPerSample * t % 1) + phase);
                product[t] = carrier[t] * clipped[t];
            }
            double[] amplitude = Waves.smooth(Waves.smooth(product, reach), reach);
            for (int t = 0; t < rest.length; t++) {
                rest[t] -= 2 * amplitude[t] * carrier[t];
            }
        }
    }
}
