package myobench.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myobench.documents.Numbers;
import org.apache.commons.math3.stat.StatUtils;

/** One figure from several seeds or people, and the ways to quote it. */
record Values(double[] all) {
    static <T> Values of(List<T> items, ToDoubleFunction<T> figure) {
        return new Values(items.stream().mapToDouble(figure).toArray());
    }

    static Values of(List<Result> results, String measurement) {
        return of(results, result -> result.value(measurement));
    }

    /** Value by value, by how many percentage points the others are lower. */
    Values pointsOver(Values others) {
        return new Values(IntStream.range(0, all.length)
                .mapToDouble(i -> 100 * (all[i] - others.all[i]))
                .toArray());
    }

    double mean() {
        return StatUtils.mean(all);
    }

    double median() {
        return StatUtils.percentile(all, 50);
    }

    double min() {
        return Arrays.stream(all).min().orElseThrow();
    }

    double max() {
        return Arrays.stream(all).max().orElseThrow();
    }

    /** Such as "0.93 to 0.96", or one number if both ends read alike. */
    String range(int decimals) {
        String low = Numbers.fixed(min(), decimals);
        String high = Numbers.fixed(max(), decimals);
        return low.equals(high) ? low : low + " to " + high;
    }

    /** Such as "0.94 (0.93 to 0.96)". */
    String meanAndRange(int decimals) {
        return Numbers.fixed(mean(), decimals) + " (" + range(decimals) + ")";
    }

    /** Such as "7, 9, 6". */
    String listed() {
        return Arrays.stream(all).mapToObj(Numbers::plain).collect(Collectors.joining(", "));
    }
}
