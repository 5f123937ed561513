package myobench.scoring.gestures;

import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Segment;

/**
 * What really happened during one stream, on its recording's clock.
 *
 * @param trials the stretches whose windows are scored, in order of their starts
 * @param timeline every gesture and all rest that is known, in order. Commands at other times are not scored
 * @param rateHz the rate to whose samples the trials' ends were rounded; infinite if they were not
 */
public record GroundTruth(double startS, List<Segment> trials, List<Segment> timeline, double rateHz) {
    /** Less than a sample at any rate: the slack of times that were computed or printed. */
    public static final double SLACK_S = 1e-7;

    /** In order of first appearance. */
    public List<String> labels() {
        return Stream.concat(trials.stream(), timeline.stream())
                .map(Segment::label)
                .distinct()
                .toList();
    }
}
