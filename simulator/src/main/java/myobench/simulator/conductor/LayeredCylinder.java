package myobench.simulator.conductor;

import java.util.ArrayList;
import java.util.List;

/**
 * The conductor of Farina, Mesin, Martina and Merletti, "A surface EMG generation model with multilayer cylindrical
 * description of the volume conductor", solved for each angular order n and wave number k along the limb.
 *
 * <p>By reciprocity the current enters at the electrode, so one solution serves every depth. In u = ln(radius) the
 * potential obeys {@code (sigma phi')' = sigma q^2 phi} with {@code q^2 = n^2 + (sigma_z / sigma) k^2 radius^2}. The
 * admittance {@code sigma phi' / phi} is carried outwards through thin shells of constant q, which cannot overflow as
 * the paper's Bessel functions do at high orders.
 */
final class LayeredCylinder {
    /** The transform repeats the source at this distance, far beyond the table. */
    private static final double PERIOD_MM = 900;

    /** Waves that decay by more than exp(-9) on the way to the nearest fibre are left out. */
    private static final double DECAY = 9;

    private static final double WAVE_STEP = 2 * Math.PI / PERIOD_MM;

    /** {@code reach} is the mean of {@code (sigma_z / sigma) radius^2} over the shell. */
    private record Shell(double sigma, double thickness, double reach) {
        static Shell of(double innerMm, double outerMm, double across, double along) {
            double thickness = Math.log(outerMm / innerMm);
            double meanSquare = (outerMm * outerMm - innerMm * innerMm) / (2 * thickness);
            return new Shell(across, thickness, along / across * meanSquare);
        }
    }

    private final Tissue tissue;
    private final Footprint electrode;
    private final Mesh mesh;
    private final List<Shell> shells = new ArrayList<>();
    private final double highest;

    LayeredCylinder(Tissue tissue, Footprint electrode, Mesh mesh) {
        this.tissue = tissue;
        this.electrode = electrode;
        this.mesh = mesh;
        highest = Math.min(3, DECAY / mesh.depthMm(0));
        Conductivity sigma = tissue.conductivity();
        double radius = tissue.radiusMm();
        for (int d = Mesh.DEPTHS - 1; d > 0; d--) {
            shells.add(Shell.of(
                    radius - mesh.depthMm(d), radius - mesh.depthMm(d - 1), sigma.acrossSpm(), sigma.alongSpm()));
        }
        if (radius - mesh.depthMm(0) < tissue.muscleRadiusMm() - 1e-6) {
            shells.add(
                    Shell.of(radius - mesh.depthMm(0), tissue.muscleRadiusMm(), sigma.acrossSpm(), sigma.alongSpm()));
        }
        shells.add(Shell.of(tissue.muscleRadiusMm(), radius - tissue.skinMm(), sigma.fatSpm(), sigma.fatSpm()));
        shells.add(Shell.of(radius - tissue.skinMm(), radius, sigma.skinSpm(), sigma.skinSpm()));
    }

    float[][][] solve() {
        int orders = (int) (highest * tissue.radiusMm()) + 1;
        int waves = (int) (highest / WAVE_STEP);
        float[][][] spectrum = new float[Mesh.DEPTHS][orders][waves];
        double[] inwards = new double[shells.size()];
        for (int n = 0; n < orders; n++) {
            for (int w = 0; w < waves && Math.hypot(n / tissue.radiusMm(), waveNumber(w)) < highest; w++) {
                double k = waveNumber(w);
                double surface = electrode.response(n / tissue.radiusMm(), k) / admittance(n, k, inwards);
                double potential = surface * (n == 0 ? 1 : 2) * 1000 * WAVE_STEP / (2 * Math.PI * Math.PI);
                for (int s = shells.size() - 1; s >= 0 && Math.abs(potential) > 1e-20; s--) {
                    potential *= inwards[s];
                    if (s < Mesh.DEPTHS) {
                        spectrum[Mesh.DEPTHS - 1 - s][n][w] = (float) potential;
                    }
                }
            }
        }
        return transform(spectrum, orders, waves);
    }

    /** The admittance at the skin. {@code inwards} receives each shell's inner potential over its outer one. */
    private double admittance(int n, double k, double[] inwards) {
        double x = k * tissue.boneRadiusMm();
        // Amos's approximation of x I'_n(x) / I_n(x).
        double y = tissue.conductivity().boneSpm() * (n + x * x / (n + 1 + Math.sqrt((n + 1.0) * (n + 1) + x * x)));
        for (int s = 0; s < inwards.length; s++) {
            Shell shell = shells.get(s);
            double q = Math.sqrt((double) n * n + shell.reach() * k * k);
            double own = shell.sigma() * q;
            double decay = Math.exp(-q * shell.thickness());
            double reflected = decay * decay * (own - y);
            double total = own + y + reflected;
            inwards[s] = 2 * own * decay / total;
            y = own * (own + y - reflected) / total;
        }
        return y;
    }

    private float[][][] transform(float[][][] spectrum, int orders, int waves) {
        float[][] alongLimb = new float[waves][Mesh.DISTANCES];
        for (int w = 0; w < waves; w++) {
            for (int z = 0; z < Mesh.DISTANCES; z++) {
                alongLimb[w][z] = (float) Math.cos(waveNumber(w) * z);
            }
        }
        float[][][] ohms = new float[Mesh.DEPTHS][Mesh.ANGLES][];
        float[] aroundLimb = new float[orders];
        for (int a = 0; a < Mesh.ANGLES; a++) {
            for (int n = 0; n < orders; n++) {
                aroundLimb[n] = (float) Math.cos(n * mesh.angleRad(a));
            }
            for (int d = 0; d < Mesh.DEPTHS; d++) {
                ohms[d][a] = combine(combine(aroundLimb, spectrum[d]), alongLimb);
            }
        }
        return ohms;
    }

    private static float[] combine(float[] weights, float[][] rows) {
        float[] sum = new float[rows[0].length];
        for (int r = 0; r < rows.length; r++) {
            if (Math.abs(weights[r]) > 1e-9) {
                addScaled(weights[r], rows[r], sum);
            }
        }
        return sum;
    }

    private static void addScaled(float weight, float[] row, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    /** Midpoints, which avoid the pole of the order 0 at k = 0. */
    private static double waveNumber(int index) {
        return (index + 0.5) * WAVE_STEP;
    }
}
