package myobench.simulator.body;

import java.util.List;

/** One subject's muscle, in place. Its radii count from the limb's axis. */
public record MuscleGeometry(
        String name,
        double angleDeg,
        double widthDeg,
        double innerMm,
        double outerMm,
        double endPlateMm,
        List<MotorUnit> units) {}
