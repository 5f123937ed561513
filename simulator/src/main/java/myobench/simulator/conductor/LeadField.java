package myobench.simulator.conductor;

/** The voltage at an electrode for one ampere at a point in the muscle: ohms, up to a constant. */
public final class LeadField {
    private final Mesh mesh;
    private final float[][][] ohms;

    LeadField(Mesh mesh, float[][][] ohms) {
        this.mesh = mesh;
        this.ohms = ohms;
    }

    /**
     * Adds {@code weight} times the field of one fibre to {@code sum}, whose index is the distance from the electrode
     * along the limb, in millimetres.
     */
    public void addFibre(double depthMm, double angleRad, double weight, float[] sum) {
        double depth = mesh.depthIndex(depthMm);
        double angle = mesh.angleIndex(angleRad);
        int d = (int) depth;
        int a = (int) angle;
        double deep = weight * (depth - d);
        double shallow = weight - deep;
        double far = angle - a;
        blend(ohms[d][a], (float) (shallow * (1 - far)), ohms[d][a + 1], (float) (shallow * far), sum);
        blend(ohms[d + 1][a], (float) (deep * (1 - far)), ohms[d + 1][a + 1], (float) (deep * far), sum);
    }

    private static void blend(float[] first, float firstWeight, float[] second, float secondWeight, float[] sum) {
        int length = Math.min(sum.length, first.length);
        for (int i = 0; i < length; i++) {
            sum[i] += firstWeight * first[i] + secondWeight * second[i];
        }
    }
}
