package myobench.simulator.body;

import java.util.Map;
import java.util.Objects;
import myobench.documents.Names;
import myobench.signals.Seed;

/**
 * How one subject's muscles move under the skin.
 *
 * @param slide multiplies the sliding that postures cause
 */
public record MuscleMotion(Map<String, Muscle> muscles, double slide, double variation, Seed seed) {
    /** Standard deviations of a posture's slide, either way: between subjects, and between a subject's muscles. */
    private static final double SUBJECT_SCATTER_MM = 2;

    private static final double MUSCLE_SCATTER_MM = 2;
    /** However far the joint moves, a fibre keeps this share of its length. */
    private static final double SHORTEST_SHARE = 0.5;

    /** The anatomy in a pose. */
    public Anatomy posed(Anatomy neutral, Pose pose) {
        if (pose.equals(Pose.NEUTRAL)) {
            return neutral;
        }
        return new Anatomy(
                neutral.limb(),
                neutral.tissue(),
                neutral.muscles().stream()
                        .map(each -> posed(each, pose, neutral.tissue().radiusMm()))
                        .toList());
    }

    /** The tendon travels by its moment arm times the angle. The fibres' upper ends stay, and all else follows evenly. */
    private MuscleGeometry posed(MuscleGeometry belly, Pose pose, double radiusMm) {
        Muscle muscle = Objects.requireNonNull(muscles.get(belly.name()));
        double aroundMm = pose.blend(posture -> slideMm(posture, posture.aroundMm(), "around", belly.name()));
        double alongMm = pose.blend(posture -> slideMm(posture, posture.alongMm(), "along", belly.name()));
        double turnDeg = Math.toDegrees(aroundMm / radiusMm);
        double travelMm = muscle.wristArmMm() * Math.toRadians(pose.wristDeg());
        double stretch = Math.max(SHORTEST_SHARE, 1 - travelMm / muscle.fibreLengthMm());
        return new MuscleGeometry(
                belly.name(),
                belly.angleDeg() + turnDeg,
                belly.widthDeg(),
                belly.innerMm(),
                belly.outerMm(),
                belly.endPlateMm() + alongMm + (stretch - 1) * muscle.fibreLengthMm() / 2,
                belly.units().stream()
                        .map(unit -> unit.moved(turnDeg, alongMm, stretch))
                        .toList());
    }

    private double slideMm(Posture posture, double usualMm, String direction, String muscle) {
        if (posture == Posture.FORWARD) {
            return 0;
        }
        Seed own = seed.child(Names.of(posture)).child(direction);
        return slide
                * (usualMm
                        + own.draws().scatter(SUBJECT_SCATTER_MM * variation)
                        + own.child(muscle).draws().scatter(MUSCLE_SCATTER_MM * variation));
    }
}
