package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import myobench.scenarios.data.Row;
import myobench.system.Decision;

/** Counts, as decisions arrive in order of time, those whose windows lie wholly inside each trial. */
final class Votes implements Consumer<Decision> {
    private final List<Row> trials;
    private final double slackS;
    private final List<SortedMap<String, Integer>> votes = new ArrayList<>();
    private int firstOpen;

    /** The trials are in order of their starts, which were rounded to samples at {@code rateHz}. */
    Votes(List<Row> trials, double rateHz) {
        this.trials = trials;
        this.slackS = 0.5 / rateHz + Fold.SLACK_S;
        trials.forEach(trial -> votes.add(new TreeMap<>()));
    }

    @Override
    public void accept(Decision decision) {
        while (firstOpen < trials.size() && trials.get(firstOpen).endS() < decision.fromS()) {
            firstOpen++;
        }
        for (int i = firstOpen; i < trials.size() && trials.get(i).startS() <= decision.fromS() + slackS; i++) {
            if (decision.toS() <= trials.get(i).endS() + slackS) {
                votes.get(i).merge(decision.label(), 1, Integer::sum);
            }
        }
    }

    /** A trial that holds no whole window has no answer, and so is wrong. */
    List<TrialScore> scores(Function<SortedMap<String, Integer>, String> answer) {
        return IntStream.range(0, trials.size())
                .mapToObj(i -> new TrialScore(
                        trials.get(i).label(),
                        votes.get(i).isEmpty() ? Decision.UNDECIDED : answer.apply(votes.get(i)),
                        votes.get(i)))
                .toList();
    }
}
