package myobench.simulator.intent;

import java.util.List;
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

    /** Targets that rise and fall together, each to its own signed peak, as a share of the effort. */
    public record Tracking(double effort, List<Axis> axes, List<Double> peaks, Profile profile) implements Drive {

        /** The share of a movement that its rise takes, and its fall. */
        private static final double RAMP_SHARE = 0.4;

        /** The share of the peaks that is asked for at a time. */
        public double level(Segment span, double timeS) {
            double progress = (timeS - span.startS()) / (span.endS() - span.startS());
            return progress <= 0 || progress >= 1
                    ? 0
                    : Performance.smoothStep(Math.min(progress, 1 - progress) / RAMP_SHARE) * profile.level(progress);
        }
    }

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
