package myobench.scoring.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import myobench.scoring.Observation;
import myobench.signals.Segment;
import myobench.signals.Situation;

/**
 * What really happened during one stream, on its recording's clock.
 *
 * @param trials the stretches whose windows are scored, in order of their starts
 * @param timeline every gesture and all rest that is known, in order. Commands at other times are not scored
 * @param faults the episodes of faults that come and go, each labelled with its kind
 * @param situations the activities and postures that are known, in order
 * @param rateHz the rate to whose samples the trials' ends were rounded; infinite if they were not
 */
public record GroundTruth(
        double startS,
        List<Segment> trials,
        List<Segment> timeline,
        List<Segment> faults,
        List<Situation> situations,
        double rateHz,
        Allowances allowances) {
    /** Less than a sample at any rate: the slack of times that were computed or printed. */
    public static final double SLACK_S = 1e-7;

    /** A gesture's zone lasts this long beyond its end, as muscles and filters settle. */
    public static final double GRACE_S = 0.5;

    /** The usual lead where labels follow a cue, which people anticipate. */
    public static final double CUE_LEAD_S = 0.3;

    /**
     * What the scorer must know beyond the timeline.
     *
     * @param leadS how long before a gesture's start its own command may come
     * @param lastGestureS the end of the last gesture before the stream began
     * @param untrained labels that the system was never meant to answer, so that any command in them is false
     */
    public record Allowances(double leadS, double lastGestureS, Set<String> untrained) {
        public static Allowances lead(double leadS) {
            return new Allowances(leadS, Double.NEGATIVE_INFINITY, Set.of());
        }
    }

    /** In order of first appearance. */
    public List<String> labels() {
        return Stream.concat(trials.stream(), timeline.stream())
                .map(Segment::label)
                .distinct()
                .toList();
    }

    /** A label, the activity and posture in the middle, and each kind of fault that lasts during some of the time. */
    List<String> conditions(String label, double fromS, double toS) {
        Stream<String> kinds = faults.stream()
                .filter(fault -> fault.startS() <= toS - SLACK_S && fromS + SLACK_S <= fault.endS())
                .map(fault -> Observation.FAULT + fault.label());
        List<String> conditions = new ArrayList<>(List.of(Observation.LABEL + label));
        Situation situation = Situation.at(situations, (fromS + toS) / 2);
        if (!situation.activity().isEmpty()) {
            conditions.add(Observation.ACTIVITY + situation.activity());
        }
        if (!situation.posture().isEmpty()) {
            conditions.add(Observation.POSTURE + situation.posture());
        }
        kinds.distinct().sorted().forEachOrdered(conditions::add);
        return List.copyOf(conditions);
    }
}
