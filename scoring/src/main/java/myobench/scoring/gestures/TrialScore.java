package myobench.scoring.gestures;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.scoring.Observation;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;

/** One test trial: its true label, the answer for it as a whole, and how many of its windows got each label. */
public record TrialScore(String label, String answer, SortedMap<String, Integer> votes) {
    /** Each trial gets the decisions whose windows lie wholly inside it. */
    static List<TrialScore> of(GroundTruth truth, OutputLog log) {
        List<Segment> trials = truth.trials();
        double slackS = 0.5 / truth.rateHz() + GroundTruth.SLACK_S;
        List<SortedMap<String, Integer>> votes = Stream.<SortedMap<String, Integer>>generate(TreeMap::new)
                .limit(trials.size())
                .toList();
        int[] firstOpen = {0};
        log.decisions().forEachOrdered(window -> {
            while (firstOpen[0] < trials.size() && trials.get(firstOpen[0]).endS() < window.fromS()) {
                firstOpen[0]++;
            }
            for (int i = firstOpen[0]; i < trials.size() && trials.get(i).startS() <= window.fromS() + slackS; i++) {
                if (window.toS() <= trials.get(i).endS() + slackS
                        && window.fromS() < trials.get(i).endS() - slackS) {
                    votes.get(i).merge(window.label(), 1, Integer::sum);
                }
            }
        });
        return IntStream.range(0, trials.size())
                .mapToObj(i -> of(trials.get(i).label(), votes.get(i), log.gestureShare()))
                .toList();
    }

    /** A trial with no window has no answer, and so is wrong. {@link OutputLog} explains {@code gestureShare}. */
    public static TrialScore of(String label, SortedMap<String, Integer> votes, double gestureShare) {
        double enough = gestureShare
                * votes.values().stream().mapToInt(Integer::intValue).sum();
        String answer = votes.entrySet().stream()
                .filter(each ->
                        !each.getKey().equals(Segment.REST) && !each.getKey().equals(Segment.UNDECIDED))
                .max(Map.Entry.comparingByValue())
                .filter(gesture -> gesture.getValue() >= enough)
                .or(() -> votes.entrySet().stream().max(Map.Entry.comparingByValue()))
                .map(Map.Entry::getKey)
                .orElse(Segment.UNDECIDED);
        return new TrialScore(label, answer, votes);
    }

    public int windows() {
        return votes.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Its cases of each measurement of windows and trials. */
    public Stream<Observation> observations(String subject) {
        List<String> conditions = List.of(Observation.LABEL + label);
        double windows = windows();
        double right = votes.getOrDefault(label, 0);
        double accepted = windows - votes.getOrDefault(Segment.UNDECIDED, 0);
        Observation window =
                new Observation(GestureMetrics.WINDOW_ACCURACY, subject, conditions, right / windows, windows);
        Observation trial =
                new Observation(GestureMetrics.TRIAL_ACCURACY, subject, conditions, answer.equals(label) ? 1 : 0, 1);
        return Stream.of(
                        window,
                        trial,
                        trial.as(GestureMetrics.BALANCED_TRIAL_ACCURACY),
                        new Observation(GestureMetrics.REJECTED, subject, conditions, 1 - accepted / windows, windows),
                        new Observation(
                                GestureMetrics.ACCEPTED_ACCURACY, subject, conditions, right / accepted, accepted))
                .filter(each -> each.weight() > 0);
    }
}
