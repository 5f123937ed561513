package myobench.system.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import myobench.signals.Segment;
import myobench.system.Decision;

/**
 * One command for each contraction: find the onset, gather evidence, issue the command, and wait for release. The label
 * is always the recognizer's. The signal only says when to listen to it, and without a {@link Decision#level} the rule goes by
 * the labels alone.
 */
final class OnceRule implements Consumer<Decision> {
    /** The rise above the baseline that is an onset, and that below which a contraction is over. */
    private static final double ON_LEVEL = 0.5;

    private static final double OFF_LEVEL = 0.25;

    /** The baseline falls at once, and rises this slowly, so that it follows a tense rest but not an onset. */
    private static final double BASELINE_S = 3;

    /** On its way up a contraction resembles weaker gestures. A vote lapses once the level has grown by this much. */
    private static final double OUTGROWN_LEVEL = 0.25;

    /** Votes are counted over this many times the lead that a command takes. */
    private static final int MEMORY = 5;

    /** The quiet that releases a command, and the time without a gesture that does so however loud it is. */
    private static final double RELEASE_S = 0.25;

    private static final double LOUD_RELEASE_S = 1;

    /** The limb's way back is a contraction too. After a release the threshold sinks from the last peak in this time. */
    private static final double RETURN_S = 0.5;

    private final int lead;
    private final Consumer<Command> handler;
    private final Deque<Decision> votes = new ArrayDeque<>();
    private boolean held;
    private double baseline;
    private double peak;
    private double lastS;
    private double lastActiveS;
    private double lastGestureS;
    private double releasedS = Double.NEGATIVE_INFINITY;

    /** {@code lead} is the number of votes by which a gesture must be ahead of every other. */
    OnceRule(int lead, Consumer<Command> handler) {
        this.lead = lead;
        this.handler = handler;
    }

    @Override
    public void accept(Decision decision) {
        if (held) {
            awaitRelease(decision);
        } else if (isAboveThreshold(decision) && wins(decision)) {
            held = true;
            peak = decision.level();
            lastActiveS = decision.toS();
            lastGestureS = decision.toS();
            votes.clear();
            handler.accept(new Command(decision.timeS(), decision.toS(), decision.label()));
        }
        lastS = decision.toS();
    }

    /** Follows the baseline, and forgets the votes of a contraction that came to nothing. */
    private boolean isAboveThreshold(Decision decision) {
        if (!decision.hasLevel()) {
            return true;
        }
        double level = decision.level();
        double rise = -Math.expm1((lastS - decision.toS()) / BASELINE_S) * (level - baseline);
        baseline = Math.max(0, Math.min(level, baseline + rise));
        double threshold = baseline + ON_LEVEL;
        double returning = Math.max(0, 1 - (decision.toS() - releasedS) / RETURN_S);
        if (level < threshold + returning * Math.max(0, peak - threshold)) {
            votes.clear();
            return false;
        }
        votes.removeIf(vote -> vote.level() < level - OUTGROWN_LEVEL);
        return true;
    }

    /**
     * Counts the decision as a vote. Those for an unlikely gesture wait until the memory is full. Then they count, and any
     * lead will do, so that doubt does not end in silence.
     */
    private boolean wins(Decision decision) {
        votes.addLast(decision);
        if (votes.size() > MEMORY * lead) {
            votes.removeFirst();
        }
        if (!isGesture(decision)) {
            return false;
        }
        String label = decision.label();
        List<Decision> cast = votes.stream().filter(OnceRule::isGesture).toList();
        if (votes.size() == MEMORY * lead && count(cast, label) >= lead && ahead(cast, label) > 0) {
            return true;
        }
        return ahead(
                        cast.stream()
                                .filter(vote -> !vote.unlikely().contains(vote.label()))
                                .toList(),
                        label)
                >= lead;
    }

    /** By how many votes a label is ahead of the best other. */
    private static long ahead(List<Decision> cast, String label) {
        Map<String, Long> others = cast.stream()
                .map(Decision::label)
                .filter(other -> !other.equals(label))
                .collect(Collectors.groupingBy(other -> other, Collectors.counting()));
        return count(cast, label) - others.values().stream().reduce(0L, Math::max);
    }

    private static long count(List<Decision> cast, String label) {
        return cast.stream().filter(vote -> vote.label().equals(label)).count();
    }

    private void awaitRelease(Decision decision) {
        double nowS = decision.toS();
        peak = Math.max(peak, decision.level());
        lastActiveS = isQuiet(decision) ? lastActiveS : nowS;
        lastGestureS = isGesture(decision) ? nowS : lastGestureS;
        // Half a step keeps the rounding of times from costing a whole one.
        double slackS = (nowS - lastS) / 2;
        if ((lastActiveS < nowS && nowS - lastActiveS + slackS >= RELEASE_S)
                || (lastGestureS < nowS && nowS - lastGestureS + slackS >= LOUD_RELEASE_S)) {
            held = false;
            releasedS = nowS;
            baseline = Math.max(0, decision.level());
            handler.accept(new Command(decision.timeS(), nowS, Segment.REST));
        }
    }

    /** A hold fades, and may pass for rest while it lasts, so the level must also have fallen half of the way. */
    private boolean isQuiet(Decision decision) {
        if (!decision.hasLevel()) {
            return decision.label().equals(Segment.REST);
        }
        return decision.level() < baseline + OFF_LEVEL
                || (!isGesture(decision) && decision.level() < (baseline + peak) / 2);
    }

    private static boolean isGesture(Decision decision) {
        return !decision.label().equals(Segment.REST) && !decision.label().equals(Segment.UNDECIDED);
    }
}
