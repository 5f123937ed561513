package myobench.scoring.gestures;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Counts by truth and answer. The answers are the labels, and then any other that was given. */
public record Confusion(List<String> labels, List<String> answers, long[][] counts) {
    public static Confusion of(
            List<String> labels, List<TrialScore> trials, Function<TrialScore, Map<String, Integer>> given) {
        List<String> answers = Stream.concat(
                        labels.stream(), trials.stream().flatMap(trial -> given.apply(trial).keySet().stream()))
                .distinct()
                .toList();
        long[][] counts = new long[labels.size()][answers.size()];
        for (TrialScore trial : trials) {
            long[] row = counts[labels.indexOf(trial.label())];
            given.apply(trial).forEach((answer, count) -> row[answers.indexOf(answer)] += count);
        }
        return new Confusion(labels, answers, counts);
    }

    /** The counts with a column for each label alone. */
    public long[][] square() {
        return Arrays.stream(counts)
                .map(row -> Arrays.copyOf(row, labels.size()))
                .toArray(long[][]::new);
    }

    /** For each label, how often the answer was no label at all. */
    public long[] others() {
        return Arrays.stream(counts)
                .mapToLong(row -> Arrays.stream(row).skip(labels.size()).sum())
                .toArray();
    }
}
