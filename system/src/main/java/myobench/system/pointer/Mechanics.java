package myobench.system.pointer;

import myobench.documents.Key;

/** The mass in a viscous space of eq. 16 and 17. Held at full contraction it settles at {@code gainN / viscosity}. */
public record Mechanics(
        @Key(fallback = "0.1", min = 0.001, max = 1000, help = "The pointer's inertia.")
        double massKg,

        @Key(fallback = "2", min = 0.001, max = 1000, help = "The friction on the pointer, in newton seconds a metre.")
        double viscosityNsPerM,

        @Key(fallback = "0.4", min = 0, max = 1000, help = "The force on the pointer at full contraction.")
        double gainN) {
    /** One coordinate of the pointer. */
    record Motion(double positionM, double velocityMps) {}

    /** The exact solution of eq. 16 for a constant force, so that no step is too long for it. */
    Motion advance(Motion motion, double forceN, double durationS) {
        double settledMps = forceN / viscosityNsPerM;
        double timeConstantS = massKg / viscosityNsPerM;
        double surplusMps = motion.velocityMps - settledMps;
        double lost = -Math.expm1(-durationS / timeConstantS);
        return new Motion(
                motion.positionM + settledMps * durationS + surplusMps * timeConstantS * lost,
                settledMps + surplusMps * (1 - lost));
    }
}
