package myobench.simulator.body;

import myobench.signals.Seed;

/**
 * The fibres of one motor neuron. They lie in a disc of {@code territoryMm} radius around the unit's centre.
 *
 * @param id its number in the whole limb, from 0
 * @param muscle its muscle's number, from 0
 * @param radiusMm the centre's distance from the limb's axis
 * @param seed fixes where its single fibres lie
 */
public record MotorUnit(
        int id,
        int muscle,
        double fibres,
        double velocityMps,
        double angleDeg,
        double radiusMm,
        double territoryMm,
        double endPlateMm,
        double endPlateBandMm,
        double upperTendonMm,
        double lowerTendonMm,
        Seed seed) {
    /** Turned around the limb and slid along it, with its fibres stretched by a factor from their upper ends. */
    MotorUnit moved(double turnDeg, double alongMm, double stretch) {
        double upperMm = upperTendonMm + alongMm;
        return new MotorUnit(
                id,
                muscle,
                fibres,
                velocityMps,
                angleDeg + turnDeg,
                radiusMm,
                territoryMm,
                upperMm + stretch * (endPlateMm - upperTendonMm),
                stretch * endPlateBandMm,
                upperMm,
                upperMm + stretch * (lowerTendonMm - upperTendonMm),
                seed);
    }
}
