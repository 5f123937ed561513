package myobench.scenarios.gestures;

import java.util.List;

/** What was counted in some tests. */
record Tally(List<TrialScore> trials, CommandScore commands) {
    static Tally sum(List<Tally> parts) {
        return new Tally(
                parts.stream().flatMap(part -> part.trials.stream()).toList(),
                parts.stream().map(Tally::commands).reduce(CommandScore.NONE, CommandScore::plus));
    }
}
