package myobench.hardware.validate;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.hardware.bench.Pass;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;

/** One input's gain at rising frequencies. */
record Response(double[] frequenciesHz, double[] gains) {
    private static final double CORNER = Math.sqrt(0.5);

    /** Steps that could not be fitted are left out. */
    static Response of(Pass pass, int input, List<TestSignal.Step> sweep, double levelUv) {
        DoubleStream.Builder frequencies = DoubleStream.builder();
        DoubleStream.Builder gains = DoubleStream.builder();
        for (TestSignal.Step step : sweep) {
            double gain = SineFit.amplitude(pass, input, step) / (step.level() * levelUv);
            if (!Double.isNaN(gain)) {
                frequencies.add(step.frequencyHz());
                gains.add(gain);
            }
        }
        return new Response(frequencies.build().toArray(), gains.build().toArray());
    }

    double peak() {
        return StatUtils.max(gains);
    }

    /**
     * The first frequency, going down (-1) or up (1) from the peak, where the gain is 3 dB less. It is read off a spline
     * on logarithmic axes, and is NaN if the sweep ends first.
     */
    double cornerHz(int direction) {
        double target = CORNER * peak();
        int top = IntStream.range(0, gains.length)
                .filter(i -> gains[i] == peak())
                .findFirst()
                .orElse(-1);
        for (int i = top + direction; gains.length >= 3 && i >= 0 && i < gains.length; i += direction) {
            if (gains[i] < target) {
                double[] x = DoubleStream.of(frequenciesHz).map(Math::log).toArray();
                double[] y = DoubleStream.of(gains)
                        .map(gain -> Math.log(Math.max(gain / target, 1e-3)))
                        .toArray();
                int left = Math.min(i, i - direction);
                return Math.exp(
                        new BrentSolver().solve(100, new SplineInterpolator().interpolate(x, y), x[left], x[left + 1]));
            }
        }
        return Double.NaN;
    }
}
