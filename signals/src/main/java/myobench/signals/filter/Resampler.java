package myobench.signals.filter;

import java.util.function.DoubleUnaryOperator;

/**
 * Changes the rate of a whole signal with a windowed {@link Sinc}. It looks ahead, so recognizers cannot use it: they
 * lower their rate behind causal filters of their own.
 */
public final class Resampler {
    private static final int PHASES = 2048;

    private final int half;
    private final double[][] kernels;

    /** Flat up to 0.42 of the lower of the two rates. {@code step} is about the number of inputs for each output. */
    public Resampler(double step) {
        this(step, 20, Resampler::blackman, phases(step));
    }

    private Resampler(double step, int zeroCrossings, DoubleUnaryOperator window, int phases) {
        double stretch = Math.max(1, step);
        half = (int) Math.ceil(zeroCrossings * stretch);
        kernels = new double[phases + 1][2 * half];
        for (int phase = 0; phase <= phases; phase++) {
            for (int tap = 0; tap < 2 * half; tap++) {
                double distance = tap - (half - 1) - (double) phase / phases;
                kernels[phase][tap] = window.applyAsDouble(distance / half) * Sinc.of(distance / stretch) / stretch;
            }
        }
    }

    /** With the shorter and softer low-pass that SciPy's {@code resample_poly} uses by default. */
    public static Resampler likeScipy(double step) {
        return new Resampler(step, 10, Resampler::kaiser, phases(step));
    }

    /** Every {@code factor}-th sample, behind the short Lanczos low-pass of {@link Sinc}. */
    public static double[] decimate(double[] signal, int factor) {
        return new Resampler(factor, Sinc.REACH, Sinc::of, 1).read(signal, 0, factor, signal.length / factor);
    }

    /** The signal at {@code first}, {@code first + step} and so on, in samples. Beyond its ends it is zero. */
    public double[] read(double[] signal, double first, double step, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            double position = first + i * step;
            int whole = (int) Math.floor(position);
            double[] kernel = kernels[(int) ((position - whole) * (kernels.length - 1) + 0.5)];
            int start = whole - (half - 1);
            int end = Math.min(kernel.length, signal.length - start);
            double sum = 0;
            for (int tap = Math.max(0, -start); tap < end; tap++) {
                sum += kernel[tap] * signal[start + tap];
            }
            values[i] = sum;
        }
        return values;
    }

    private static int phases(double step) {
        return (int) Math.ceil(PHASES / Math.max(1, step));
    }

    /** The Kaiser window from -1 to 1, with a beta of 5. */
    private static double kaiser(double place) {
        return besselI0(5 * Math.sqrt(1 - place * place)) / besselI0(5);
    }

    /** By its power series, whose first 20 terms are enough up to 5. */
    private static double besselI0(double x) {
        double term = 1;
        double sum = 1;
        for (int k = 1; k < 20; k++) {
            term *= x * x / (4 * k * k);
            sum += term;
        }
        return sum;
    }

    /** The Blackman window from -1 to 1. */
    private static double blackman(double place) {
        return 0.42 + 0.5 * Math.cos(Math.PI * place) + 0.08 * Math.cos(2 * Math.PI * place);
    }
}
