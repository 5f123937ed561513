package myobench.scenarios.twins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The variance of the channels' levels, in two parts: that of their mean, and that of each about the mean.
 * Both are NaN if nothing was repeated.
 */
record Variance(double common, double spatial) {
    /** A failing contact must not pass for a restless person. */
    private static final double MOST_OVER_MEDIAN = 4;

    /**
     * Within groups, each of which has the levels of some repetitions. A channel counts by its power as a share of its
     * {@code highest}: a faint one may double without anyone noticing.
     */
    static Variance within(Stream<List<double[]>> groups, double[] highest) {
        List<double[]> deviations = new ArrayList<>();
        List<double[]> weights = new ArrayList<>();
        groups.filter(group -> group.size() > 1).forEach(group -> {
            double[] mean = mean(group);
            double unbiased = Math.sqrt(group.size() / (group.size() - 1.0));
            for (double[] levels : group) {
                deviations.add(MathArrays.scale(unbiased, MathArrays.ebeSubtract(levels, mean)));
                weights.add(Arrays.stream(MathArrays.ebeSubtract(mean, highest))
                        .map(x -> Math.exp(2 * x))
                        .toArray());
            }
        });
        return of(deviations, weights);
    }

    /** The geometric mean of several, which a rare outburst hardly moves. */
    static Variance typical(Stream<Variance> each) {
        List<Variance> known = each.filter(one -> one.common() > 0).toList();
        return new Variance(
                StatUtils.geometricMean(
                        known.stream().mapToDouble(Variance::common).toArray()),
                StatUtils.geometricMean(
                        known.stream().mapToDouble(Variance::spatial).toArray()));
    }

    /** About zero, with all channels alike. */
    static Variance of(List<double[]> deviations) {
        return of(
                deviations,
                deviations.stream()
                        .map(each -> Arrays.stream(each).map(any -> 1).toArray())
                        .toList());
    }

    private static Variance of(List<double[]> deviations, List<double[]> weights) {
        if (deviations.isEmpty()) {
            return new Variance(Double.NaN, Double.NaN);
        }
        double common = 0;
        double[] spatial = new double[deviations.get(0).length];
        double[] counted = mean(weights);
        for (int i = 0; i < deviations.size(); i++) {
            double[] deviation = deviations.get(i);
            double middle = StatUtils.percentile(deviation, 50);
            common += middle * middle / deviations.size();
            for (int c = 0; c < spatial.length; c++) {
                spatial[c] += weights.get(i)[c] / counted[c] * Math.pow(deviation[c] - middle, 2) / deviations.size();
            }
        }
        double most = MOST_OVER_MEDIAN * StatUtils.percentile(spatial, 50);
        return new Variance(
                common,
                StatUtils.sum(MathArrays.ebeMultiply(
                                counted,
                                Arrays.stream(spatial)
                                        .map(each -> Math.min(most, each))
                                        .toArray()))
                        / StatUtils.sum(counted));
    }

    /** The mean of arrays, entry by entry. */
    static double[] mean(List<double[]> arrays) {
        return MathArrays.scale(
                1.0 / arrays.size(), arrays.stream().reduce(MathArrays::ebeAdd).orElseThrow());
    }
}
