package myobench.scenarios.questions;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import myobench.signals.Block;
import myobench.signals.Segment;
import org.apache.commons.math3.stat.StatUtils;

/** Measures each {@link Level}. */
final class Levels {
    /** Keeps the logarithm of a dead channel finite. */
    private static final double LEAST_RMS = 1e-12;

    private Levels() {}

    static Map<Level, Answer> of(Person person) {
        Map<Boolean, List<TrialFeatures>> byRest = person.trials()
                .collect(Collectors.groupingBy(trial -> trial.label().equals(Segment.REST)));
        List<TrialFeatures> rests = byRest.getOrDefault(true, List.of());
        Answer noRest = Answer.leftOut("there is no usable rest trial");
        return Map.of(
                Level.GESTURE_RANGE, gestureRange(byRest.getOrDefault(false, List.of())),
                Level.REST_SPREAD, rests.isEmpty() ? noRest : restSpread(rests),
                Level.REST_WHITENESS, rests.isEmpty() ? noRest : restWhiteness(rests.get(0)));
    }

    /** The mean over channels. */
    static double logRms(Block samples) {
        return Arrays.stream(samples.byChannel())
                .mapToDouble(channel -> Math.log(Math.sqrt(StatUtils.populationVariance(channel)) + LEAST_RMS))
                .average()
                .orElseThrow();
    }

    /** The variance of the first difference over twice that of the signal: the median of the live channels, or NaN. */
    static double whiteness(Block samples) {
        double[] ratios = Arrays.stream(samples.centred().byChannel())
                .mapToDouble(channel -> {
                    double[] steps = new double[channel.length - 1];
                    Arrays.setAll(steps, i -> channel[i + 1] - channel[i]);
                    return StatUtils.populationVariance(steps) / (2 * StatUtils.populationVariance(channel));
                })
                .filter(Double::isFinite)
                .toArray();
        return StatUtils.percentile(ratios, 50);
    }

    private static Answer gestureRange(List<TrialFeatures> gestures) {
        DoubleSummaryStatistics logs = gestures.stream()
                .collect(Collectors.groupingBy(TrialFeatures::label, Collectors.averagingDouble(TrialFeatures::logRms)))
                .values()
                .stream()
                .collect(Collectors.summarizingDouble(Double::doubleValue));
        return logs.getCount() < 2
                ? Answer.leftOut("fewer than two gestures have a usable trial")
                : Answer.of(Math.exp(logs.getMax() - logs.getMin()));
    }

    private static Answer restSpread(List<TrialFeatures> rests) {
        double[] logs = rests.stream().mapToDouble(TrialFeatures::logRms).toArray();
        return logs.length < 2
                ? Answer.leftOut("there is only one rest trial")
                : Answer.of(Math.sqrt(StatUtils.populationVariance(logs)));
    }

    private static Answer restWhiteness(TrialFeatures first) {
        return Double.isNaN(first.whiteness())
                ? Answer.leftOut("the first rest trial is flat")
                : Answer.of(first.whiteness());
    }
}
