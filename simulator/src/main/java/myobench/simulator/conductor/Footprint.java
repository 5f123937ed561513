package myobench.simulator.conductor;

import org.apache.commons.math3.special.BesselJ;

/**
 * The patch of skin that one electrode averages over: a disc or, when {@code barLengthMm} is not 0, a bar that lies
 * across the limb and is {@code diameterMm} thick. An air gap blurs the patch further.
 */
public record Footprint(double diameterMm, double barLengthMm, double airGapMm) {
    private static final int POINTS = 12;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The response to a wave on the skin, with wave numbers in radians a millimetre. */
    double response(double around, double along) {
        double waveNumber = Math.sqrt(around * around + along * along);
        double x = waveNumber * diameterMm / 2;
        double area = barLengthMm > 0
                ? sinc(around * barLengthMm / 2) * sinc(along * diameterMm / 2)
                : x < 1e-6 ? 1 : 2 * BesselJ.value(1, x) / x;
        return area * Math.exp(-waveNumber * airGapMm);
    }

    /** Offsets around and along the limb that cover the patch evenly, in opposite pairs. */
    double[][] points() {
        double[][] points = new double[POINTS][];
        for (int i = 0; i < POINTS; i += 2) {
            double share = (i + 1.0) / POINTS;
            double radius = diameterMm / 2 * Math.sqrt(share);
            double angle = GOLDEN_ANGLE * i / 2;
            points[i] = barLengthMm > 0
                    ? new double[] {barLengthMm / 2 * share, diameterMm * 0.4 * Math.cos(angle)}
                    : new double[] {radius * Math.sin(angle), radius * Math.cos(angle)};
            points[i + 1] = new double[] {-points[i][0], -points[i][1]};
        }
        return points;
    }

    private static double sinc(double x) {
        return Math.abs(x) < 1e-6 ? 1 : Math.sin(x) / x;
    }
}
