package myobench.hardware.timing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A rising chirp that marks both ends of a stimulus. Correlation finds it to a small part of a sample. */
public record SyncPattern(double fromHz, double toHz, double durationS) {
    /** Five times what noise in the same band gives by chance. */
    private static final double LEAST_CORRELATION = 0.35;

    private static final double TAPER = 0.05;

    /** Where the pattern begins, in samples, and its amplitude, which is negative if it is upside down. */
    public record Match(double position, double amplitude) {}

    /** A pattern in the band of muscle signals, as far as an amplifier of this rate has it. */
    public static SyncPattern forRate(double rateHz) {
        return new SyncPattern(Math.min(30, rateHz / 25), Math.min(300, rateHz / 4), Math.max(1, 500 / rateHz));
    }

    /** From -1 to 1, and 0 outside of its duration. */
    public double at(double timeS) {
        double edge = Math.min(timeS, durationS - timeS) / (TAPER * durationS);
        double cycles = timeS * (fromHz + (toHz - fromHz) * timeS / (2 * durationS));
        return ramp(edge) * Math.sin(2 * Math.PI * cycles);
    }

    /** Rises smoothly from 0 to 1 as its argument does, and is flat on either side. */
    public static double ramp(double share) {
        return share <= 0 ? 0 : share >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * share);
    }

    /**
     * The best match that begins between two samples, if it is beyond chance.
     *
     * @param sign 1 or -1 for a pattern that way up; 0 for either
     */
    public Optional<Match> find(double[] signal, double rateHz, double from, double to, double sign) {
        int length = (int) (durationS * rateHz);
        int first = (int) Math.max(0, from);
        int last = (int) Math.min(to, signal.length - length);
        if (last < first) {
            return Optional.empty();
        }
        double[] window = withoutSpikes(Arrays.copyOfRange(signal, first, last + length));
        double[] pattern = new double[length];
        Arrays.setAll(pattern, i -> at(i / rateHz));
        double[] scores = correlate(window, pattern);
        int best = IntStream.rangeClosed(0, last - first)
                .boxed()
                .max(Comparator.comparingDouble(i -> sign == 0 ? Math.abs(scores[i]) : sign * scores[i]))
                .orElseThrow();
        double way = sign == 0 ? Math.signum(scores[best]) : sign;
        var peak = new BrentOptimizer(1e-12, 1e-3)
                .optimize(
                        new MaxEval(100),
                        new UnivariateObjectiveFunction(start -> way * score(window, start, rateHz)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(best - 1, best + 1));
        double energy = StatUtils.sumSq(pattern);
        double correlation = peak.getValue() / Math.sqrt(energy * length * StatUtils.variance(window, best, length));
        return Double.isFinite(correlation) && correlation >= LEAST_CORRELATION
                ? Optional.of(new Match(first + peak.getPoint(), way * peak.getValue() / energy))
                : Optional.empty();
    }

    private double score(double[] window, double start, double rateHz) {
        int end = (int) Math.min(window.length, start + durationS * rateHz);
        double sum = 0;
        for (int i = (int) Math.max(0, start); i < end; i++) {
            sum += window[i] * at((i - start) / rateHz);
        }
        return sum;
    }

    /** One changed byte can be a hundred times the pattern's size. */
    private static double[] withoutSpikes(double[] window) {
        double median = StatUtils.percentile(window, 50);
        double[] sizes = DoubleStream.of(window).map(x -> Math.abs(x - median)).toArray();
        double limit = 1.5 * StatUtils.percentile(sizes, 98);
        Arrays.setAll(window, i -> Math.max(-limit, Math.min(limit, window[i] - median)));
        return window;
    }

    private static double[] correlate(double[] window, double[] pattern) {
        int size = 2 * Integer.highestOneBit(window.length);
        double[][] a = {Arrays.copyOf(window, size), new double[size]};
        double[][] b = {Arrays.copyOf(pattern, size), new double[size]};
        FastFourierTransformer.transformInPlace(a, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(b, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            double real = a[0][k] * b[0][k] + a[1][k] * b[1][k];
            a[1][k] = a[1][k] * b[0][k] - a[0][k] * b[1][k];
            a[0][k] = real;
        }
        FastFourierTransformer.transformInPlace(a, DftNormalization.STANDARD, TransformType.INVERSE);
        return a[0];
    }
}
