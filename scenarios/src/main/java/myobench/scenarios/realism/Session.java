package myobench.scenarios.realism;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** One subject's trials of one day, which share a resting level. Without rest, every channel counts as active. */
final class Session {
    private static final double ACTIVE_RATIO = 2;

    private final List<TrialShape> rests;
    private final List<TrialShape> gestures;
    private final double[] restRms;

    /** {@code trials} must not be empty. */
    Session(List<TrialShape> trials) {
        int channels = trials.get(0).channels().size();
        rests = trials.stream().filter(TrialShape::isRest).toList();
        gestures = trials.stream().filter(trial -> !trial.isRest()).toList();
        restRms = IntStream.range(0, channels)
                .mapToDouble(c -> Math.sqrt(rests.stream()
                        .mapToDouble(trial -> trial.rms(c) * trial.rms(c))
                        .average()
                        .orElse(0)))
                .toArray();
    }

    Stream<TrialShape> trials(boolean atRest) {
        return (atRest ? rests : gestures).stream();
    }

    /** Every value of a statistic. The mains are taken to be at 60 Hz, or else at 50. */
    DoubleStream values(Statistic statistic, boolean sixtyHz) {
        return switch (statistic) {
            case MEDIAN_FREQUENCY ->
                ofActive((trial, c) -> trial.channels().get(c).medianHz());
            case KURTOSIS -> ofActive((trial, c) -> trial.channels().get(c).kurtosis());
            case ACTIVE_OVER_REST -> ofActive((trial, c) -> trial.rms(c) / restRms[c]);
            case NEIGHBOUR_CORRELATION ->
                gestures.stream().flatMapToDouble(trial -> Arrays.stream(trial.correlations()));
            case REPETITION_CV ->
                gestures.stream().collect(Collectors.groupingBy(TrialShape::label)).values().stream()
                        .filter(repetitions -> repetitions.size() > 1)
                        .flatMapToDouble(this::variations);
            case STRONGEST_OVER_WEAKEST ->
                gestures.stream()
                        .map(trial -> channels().mapToDouble(trial::rms).summaryStatistics())
                        .mapToDouble(levels -> levels.getMax() / levels.getMin());
            case MAINS_SHARE ->
                rests.stream()
                        .flatMap(trial -> trial.channels().stream())
                        .mapToDouble(each -> sixtyHz ? each.share60() : each.share50());
        };
    }

    private DoubleStream ofActive(BiFunction<TrialShape, Integer, Double> reading) {
        return gestures.stream()
                .flatMapToDouble(trial -> channels()
                        .filter(c -> trial.rms(c) >= ACTIVE_RATIO * restRms[c])
                        .mapToDouble(c -> reading.apply(trial, c)));
    }

    /** For each channel that is active on average, the standard deviation of its RMS over the mean. */
    private DoubleStream variations(List<TrialShape> repetitions) {
        return channels().mapToDouble(c -> {
            double[] levels =
                    repetitions.stream().mapToDouble(trial -> trial.rms(c)).toArray();
            double mean = StatUtils.mean(levels);
            return mean >= ACTIVE_RATIO * restRms[c] ? Math.sqrt(StatUtils.variance(levels)) / mean : Double.NaN;
        });
    }

    private IntStream channels() {
        return IntStream.range(0, restRms.length);
    }
}
