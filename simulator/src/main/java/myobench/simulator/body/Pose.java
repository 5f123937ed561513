package myobench.simulator.body;

import java.util.function.ToDoubleFunction;

/** The arm at one moment: a share of the way from one posture to another, with the wrist flexed by an angle. */
public record Pose(Posture from, Posture to, double share, double wristDeg) {
    /** The pose for which the anatomy is described. */
    public static final Pose NEUTRAL = new Pose(Posture.FORWARD, Posture.FORWARD, 0, 0);

    /** MUAPs follow a change of posture in so many steps, and the wrist in steps of this angle. */
    private static final int POSTURE_STAGES = 3;

    private static final double WRIST_STEP_DEG = 5;

    /** A property of postures, at this point between the two. */
    public double blend(ToDoubleFunction<Posture> property) {
        return (1 - share) * property.applyAsDouble(from) + share * property.applyAsDouble(to);
    }

    /** The nearest pose that has MUAPs of its own. The way there and the way back pass through equal ones. */
    public Pose staged() {
        long stage = Math.round(share * POSTURE_STAGES);
        double angleDeg = WRIST_STEP_DEG * Math.round(wristDeg / WRIST_STEP_DEG);
        if (from == to || stage == 0 || stage == POSTURE_STAGES) {
            Posture reached = stage == 0 ? from : to;
            return new Pose(reached, reached, 0, angleDeg);
        }
        return from.compareTo(to) < 0
                ? new Pose(from, to, (double) stage / POSTURE_STAGES, angleDeg)
                : new Pose(to, from, (double) (POSTURE_STAGES - stage) / POSTURE_STAGES, angleDeg);
    }
}
