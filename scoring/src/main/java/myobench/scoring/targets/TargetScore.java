package myobench.scoring.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.metrics.TargetMetrics;
import myobench.signals.Block;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The scores of one subject, over all their streams.
 *
 * @param unmoved the targets that never change, and so cannot be scored
 */
public record TargetScore(String subject, List<TargetLog> logs, Observations observations, List<String> unmoved) {

    /** A target rests while it is within this share of its full scale from its resting value. */
    private static final double RESTING_SHARE = 0.1;

    /**
     * Where a target rests, and how far it goes from there. It rests at 0 if its values come near that, and otherwise at
     * their end that is nearest to 0, as a sensor with an offset does.
     */
    private record Range(double rest, double fullScale) {

        static Range of(double[] values) {
            double low = StatUtils.percentile(values, 0.5);
            double high = StatUtils.percentile(values, 99.5);
            double rest = low > 0 ? StatUtils.percentile(values, 5) : high < 0 ? StatUtils.percentile(values, 95) : 0;
            double reach = Math.max(high - rest, rest - low);
            // A movement may be too brief for the percentiles.
            return new Range(rest, reach > 0 ? reach : StatUtils.max(values) - StatUtils.min(values));
        }

        boolean rests(double value) {
            return Math.abs(value - rest) <= RESTING_SHARE * fullScale;
        }
    }

    /** The logs must hold a window between them. */
    public static TargetScore of(String subject, List<String> names, List<TargetLog> logs) {
        double[][] truths = Block.join(
                        names.size(), logs.stream().map(TargetLog::truth).toList())
                .byChannel();
        double[][] outputs = Block.join(
                        names.size(), logs.stream().map(TargetLog::output).toList())
                .byChannel();
        List<Range> ranges = Arrays.stream(truths).map(Range::of).toList();
        IntPredicate allRest = i ->
                IntStream.range(0, truths.length).allMatch(k -> ranges.get(k).rests(truths[k][i]));
        List<Observation> cases = new ArrayList<>();
        List<String> unmoved = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            double[] truth = truths[k];
            Range range = ranges.get(k);
            if (range.fullScale == 0) {
                unmoved.add(names.get(k));
                continue;
            }
            List<String> conditions = List.of(Observation.TARGET + names.get(k));
            ObjDoubleConsumer<Metric> add =
                    (metric, value) -> cases.add(new Observation(metric, subject, conditions, value, 1));
            double error = rms(truth, outputs[k], i -> true).orElseThrow();
            add.accept(TargetMetrics.R2, 1 - error * error / StatUtils.populationVariance(truth));
            add.accept(TargetMetrics.RMSE, error);
            add.accept(TargetMetrics.LAG, 1000 * Lag.seconds(logs, k));
            rms(truth, outputs[k], allRest)
                    .ifPresent(size -> add.accept(TargetMetrics.REST_ACTIVITY, size / range.fullScale));
            rms(truth, outputs[k], i -> range.rests(truth[i]) && !allRest.test(i))
                    .ifPresent(size -> add.accept(TargetMetrics.SPILL, size / range.fullScale));
        }
        return new TargetScore(subject, logs, new Observations(cases), unmoved);
    }

    /** Of the error in the windows that count, if there are any. */
    private static OptionalDouble rms(double[] truth, double[] output, IntPredicate counts) {
        return IntStream.range(0, truth.length)
                .filter(counts)
                .mapToDouble(i -> (output[i] - truth[i]) * (output[i] - truth[i]))
                .average()
                .stream()
                .map(Math::sqrt)
                .findFirst();
    }
}
