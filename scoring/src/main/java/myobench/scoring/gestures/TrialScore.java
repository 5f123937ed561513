package myobench.scoring.gestures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.scoring.Observation;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;

/**
 * One test trial: its true label, and the answer for it as a whole.
 *
 * @param parts for each set of conditions within it, how many windows got each label
 */
public record TrialScore(String label, String answer, Map<List<String>, SortedMap<String, Integer>> parts) {
    /** Each trial gets the decisions whose windows lie wholly inside it. */
    static List<TrialScore> of(GroundTruth truth, OutputLog log) {
        List<Segment> trials = truth.trials();
        List<Map<List<String>, SortedMap<String, Integer>>> parts =
                Stream.<Map<List<String>, SortedMap<String, Integer>>>generate(LinkedHashMap::new)
                        .limit(trials.size())
                        .toList();
        new TrialWindows(truth, log).forEach((window, inside) -> {
            for (int i : inside) {
                parts.get(i)
                        .computeIfAbsent(
                                truth.conditions(trials.get(i).label(), window.fromS(), window.toS()),
                                first -> new TreeMap<>())
                        .merge(window.label(), 1, Integer::sum);
            }
        });
        return IntStream.range(0, trials.size())
                .mapToObj(i -> new TrialScore(
                        trials.get(i).label(), answer(sum(parts.get(i).values()), log.gestureShare()), parts.get(i)))
                .toList();
    }

    /** From the number of its windows that got each label. {@link OutputLog} explains {@code gestureShare}. */
    public static TrialScore of(String label, SortedMap<String, Integer> votes, double gestureShare) {
        return new TrialScore(label, answer(votes, gestureShare), Map.of(List.of(Observation.LABEL + label), votes));
    }

    /** How many of its windows got each label. */
    public SortedMap<String, Integer> votes() {
        return sum(parts.values());
    }

    public int windows() {
        return count(votes());
    }

    /** Its cases of each measurement of windows and trials. */
    public Stream<Observation> observations(String subject) {
        List<String> all = Stream.concat(
                        Stream.of(Observation.LABEL + label),
                        parts.keySet().stream().flatMap(List::stream))
                .distinct()
                .toList();
        Observation trial =
                new Observation(GestureMetrics.TRIAL_ACCURACY, subject, all, answer.equals(label) ? 1 : 0, 1);
        List<Observation> cases = new ArrayList<>(List.of(trial, trial.as(GestureMetrics.BALANCED_TRIAL_ACCURACY)));
        parts.forEach((conditions, votes) -> {
            double windows = count(votes);
            double right = votes.getOrDefault(label, 0);
            double accepted = windows - votes.getOrDefault(Segment.UNDECIDED, 0);
            Observation window =
                    new Observation(GestureMetrics.WINDOW_ACCURACY, subject, conditions, right / windows, windows);
            cases.addAll(List.of(
                    window,
                    window.as(GestureMetrics.BALANCED_WINDOW_ACCURACY),
                    new Observation(GestureMetrics.REJECTED, subject, conditions, 1 - accepted / windows, windows),
                    new Observation(
                            GestureMetrics.ACCEPTED_ACCURACY, subject, conditions, right / accepted, accepted)));
        });
        return cases.stream().filter(each -> each.weight() > 0);
    }

    /** A trial with no window has no answer, and so is wrong. */
    private static String answer(SortedMap<String, Integer> votes, double gestureShare) {
        return votes.entrySet().stream()
                .filter(each ->
                        !each.getKey().equals(Segment.REST) && !each.getKey().equals(Segment.UNDECIDED))
                .max(Map.Entry.comparingByValue())
                .filter(gesture -> gesture.getValue() >= gestureShare * count(votes))
                .or(() -> votes.entrySet().stream().max(Map.Entry.comparingByValue()))
                .map(Map.Entry::getKey)
                .orElse(Segment.UNDECIDED);
    }

    private static SortedMap<String, Integer> sum(Collection<SortedMap<String, Integer>> parts) {
        SortedMap<String, Integer> votes = new TreeMap<>();
        parts.forEach(part -> part.forEach((answer, count) -> votes.merge(answer, count, Integer::sum)));
        return votes;
    }

    private static int count(Map<String, Integer> votes) {
        return votes.values().stream().mapToInt(Integer::intValue).sum();
    }
}
