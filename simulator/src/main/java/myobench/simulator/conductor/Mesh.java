package myobench.simulator.conductor;

/** The places at which a lead field is tabulated: dense near the electrode, where it changes fastest. */
final class Mesh {
    static final int DEPTHS = 24;
    static final int ANGLES = 44;

    /** Distances along the limb, one for each millimetre. No limb is longer. */
    static final int DISTANCES = 320;

    /** A table in steps of a millimetre cannot resolve the field of a fibre nearer than this. */
    private static final double SHALLOWEST_MM = 2.5;

    private static final double FINEST_ARC_MM = 4;

    private final double radiusMm;
    private final double topMm;
    private final double depthStep;
    private final double arcStep;

    Mesh(Tissue tissue) {
        radiusMm = tissue.radiusMm();
        topMm = Math.max(SHALLOWEST_MM, tissue.fatMm() + tissue.skinMm());
        depthStep = Math.log((radiusMm - tissue.boneRadiusMm()) / topMm) / (DEPTHS - 1);
        arcStep = Math.log1p(Math.PI * radiusMm / FINEST_ARC_MM) / (ANGLES - 1);
    }

    /** Below the skin's surface. The last depth is that of the bone. */
    double depthMm(int index) {
        return topMm * Math.exp(index * depthStep);
    }

    double angleRad(int index) {
        return FINEST_ARC_MM * Math.expm1(index * arcStep) / radiusMm;
    }

    double depthIndex(double depthMm) {
        return Math.max(0, Math.min(DEPTHS - 1.0001, Math.log(depthMm / topMm) / depthStep));
    }

    double angleIndex(double angleRad) {
        double apart = Math.abs(angleRad - 2 * Math.PI * Math.rint(angleRad / (2 * Math.PI)));
        return Math.min(ANGLES - 1.0001, Math.log(1 + apart * radiusMm / FINEST_ARC_MM) / arcStep);
    }
}
