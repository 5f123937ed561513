package myobench.simulator.conductor;

/** The closed form for a point source in anisotropic muscle under an insulated plane. */
final class HalfSpace {
    private HalfSpace() {}

    static float[][][] solve(Tissue tissue, Footprint electrode, Mesh mesh) {
        double across = tissue.conductivity().acrossSpm();
        double anisotropy = tissue.conductivity().alongSpm() / across;
        double[][] points = electrode.points();
        double scale = 1000 / (2 * Math.PI * across * points.length);
        double surface = tissue.radiusMm() + electrode.airGapMm();
        float[][][] ohms = new float[Mesh.DEPTHS][Mesh.ANGLES][Mesh.DISTANCES];
        for (int d = 0; d < Mesh.DEPTHS; d++) {
            double radius = tissue.radiusMm() - mesh.depthMm(d);
            for (int a = 0; a < Mesh.ANGLES; a++) {
                for (double[] point : points) {
                    double angle = mesh.angleRad(a) + point[0] / surface;
                    double chordSquared = surface * surface + radius * radius - 2 * surface * radius * Math.cos(angle);
                    for (int z = 0; z < Mesh.DISTANCES; z++) {
                        double along = z + point[1];
                        ohms[d][a][z] += (float) (scale / Math.sqrt(anisotropy * chordSquared + along * along));
                    }
                }
            }
        }
        return ohms;
    }
}
