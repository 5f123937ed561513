package myobench.scoring.targets;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Finds the shift in time at which an output correlates best with its target. */
final class Lag {

    private static final double LONGEST_S = 1;

    /** Finer logs are thinned out to this step, and the peak is found between steps. */
    private static final double FINEST_STEP_S = 0.02;

    private Lag() {}

    /** Positive where the output is late; NaN where it does not follow the target at any shift. */
    static double seconds(List<TargetLog> logs, int target) {
        List<TargetLog> usable =
                logs.stream().filter(log -> log.timesS().length > 2).toList();
        if (usable.isEmpty()) {
            return Double.NaN;
        }
        int stride = (int) Math.max(1, Math.round(FINEST_STEP_S / usable.get(0).stepS()));
        double stepS = stride * usable.get(0).stepS();
        int longest = usable.stream().mapToInt(log -> log.timesS().length).max().orElseThrow() / stride;
        int most = Math.min((int) Math.ceil(LONGEST_S / stepS), longest / 2);
        double[] fits = IntStream.rangeClosed(-most, most)
                .mapToDouble(shift -> correlation(usable, target, shift * stride, stride))
                .toArray();
        int best = most;
        for (int i = 0; i < fits.length; i++) {
            best = fits[i] > fits[best] ? i : best;
        }
        if (!(fits[best] > 0)) {
            return Double.NaN;
        }
        double curvature = best == 0 || best == fits.length - 1 ? 0 : fits[best - 1] - 2 * fits[best] + fits[best + 1];
        double between = curvature < 0 ? (fits[best - 1] - fits[best + 1]) / (2 * curvature) : 0;
        return (best - most + between) * stepS;
    }

    private static double correlation(List<TargetLog> logs, int target, int shift, int stride) {
        SimpleRegression pairs = new SimpleRegression();
        for (TargetLog log : logs) {
            for (int i = Math.max(0, -shift); i < log.timesS().length - Math.max(0, shift); i += stride) {
                pairs.addData(log.truth().get(i, target), log.output().get(i + shift, target));
            }
        }
        return pairs.getR();
    }
}
