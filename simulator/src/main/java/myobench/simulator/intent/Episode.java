package myobench.simulator.intent;

import myobench.signals.Segment;

/** A labelled stretch of a timeline, and what drives the muscles in it. Its {@code trial} may take in some rest around it. */
public record Episode(Segment span, Drive drive, Segment trial) {
    Episode(Segment span, Drive drive) {
        this(span, drive, span);
    }

    /** The ways in which muscles are driven. An effort is the prime mover's share of its maximal force. */
    public sealed interface Drive {}

    /** The label's gesture, a little different each time. {@code holdS} is the length that it is paced for. */
    public record Movement(double effort, Profile profile, double holdS) implements Drive {}

    /** The label's gesture against a force gauge, so that it follows the profile exactly. */
    public record Contraction(double effort, Profile profile) implements Drive {}

    /** An activity, with its forces multiplied by a level. Its label is rest, as no command is meant. */
    public record Busy(String activity, double level) implements Drive {}

    /** A user who reacts to what the signal causes, so that their movements are not known beforehand. */
    public record ClosedLoop(Intent user) implements Drive {}

    /** Whether the muscles only keep their tone. */
    boolean isStill() {
        return span.isRest() && !(drive instanceof Busy);
    }

    Episode byClock(double speed) {
        return new Episode(byClock(span, speed), drive, byClock(trial, speed));
    }

    private static Segment byClock(Segment segment, double speed) {
        return new Segment(segment.label(), segment.startS() * speed, segment.endS() * speed);
    }
}
