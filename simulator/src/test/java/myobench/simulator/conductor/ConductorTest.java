package myobench.simulator.conductor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;

class ConductorTest {
    private static final Footprint POINT = new Footprint(0, 0, 0);

    private static float[] line(LeadField field, double depthMm, double angleRad) {
        float[] ohms = new float[60];
        field.addFibre(depthMm, angleRad, 1, ohms);
        return ohms;
    }

    /** A point source under an insulated plane: 1 / (2 pi sigma_r sqrt(K r^2 + z^2)). */
    private static double closedForm(double across, double along, double rMm, double zMm) {
        return 1000 / (2 * Math.PI * across * Math.sqrt(along / across * rMm * rMm + zMm * zMm));
    }

    /** The largest error of the field's fall along the fibre, as a share of that fall. */
    private static double error(float[] ohms, double across, double along, double rMm) {
        double fall = closedForm(across, along, rMm, 0) - closedForm(across, along, rMm, 30);
        return IntStream.rangeClosed(0, 30)
                .mapToDouble(z -> Math.abs(ohms[0]
                                - ohms[z]
                                - closedForm(across, along, rMm, 0)
                                + closedForm(across, along, rMm, z))
                        / fall)
                .max()
                .orElseThrow();
    }

    @Test
    void simpleConductorIsTheClosedForm() {
        Tissue tissue = new Tissue(41, 8, 2, 1, new Conductivity(0.02, 0.09, 0.4, 0.05, 1));
        assertThat(error(line(Conductor.SIMPLE.leadField(tissue, POINT), 7, 0), 0.09, 0.4, 7))
                .isLessThan(0.01);
    }

    @Test
    void cylinderOfEqualLayersApproachesTheClosedFormAsItGrows() {
        Conductivity equal = new Conductivity(0.2, 0.2, 0.2, 0.2, 0.2);
        double[] errors = DoubleStream.of(25, 100, 400)
                .map(radiusMm -> error(
                        line(Conductor.LAYERED.leadField(new Tissue(radiusMm, radiusMm / 2, 4, 2, equal), POINT), 8, 0),
                        0.2,
                        0.2,
                        8))
                .toArray();
        assertThat(errors[1]).isLessThan(errors[0] / 2);
        assertThat(errors[2]).isLessThan(errors[1]).isLessThan(0.03);
    }

    @Test
    void anisotropicCylinderWithoutCoverApproachesTheClosedForm() {
        Tissue bare = new Tissue(200, 100, 0.001, 0.001, new Conductivity(0.09, 0.09, 0.4, 0.09, 0.09));
        assertThat(error(line(Conductor.LAYERED.leadField(bare, POINT), 6, 0), 0.09, 0.4, 6))
                .isLessThan(0.04);
    }

    /**
     * Flat layers have a closed spectrum. For a sheet of conductivity s1 and thickness d over a half-space of s2, the
     * potential at depth y has the Hankel transform exp(-k (y - d)) / (s1 sinh kd + s2 cosh kd) / (2 pi).
     */
    @Test
    void insulatingFatMatchesTheFlatTwoLayerSolution() {
        Tissue tissue = new Tissue(400, 200, 3, 1, new Conductivity(0.3, 0.3, 0.3, 0.05, 0.05));
        float[] ohms = line(Conductor.LAYERED.leadField(tissue, POINT), 8, 0);
        double fall = 0;
        for (double k = 0.0005; k < 2; k += 0.001) {
            double spectrum = Math.exp(-4 * k) / (0.05 * Math.sinh(4 * k) + 0.3 * Math.cosh(4 * k));
            fall += 1000 * 0.001 * spectrum * (1 - BesselJ.value(0, 12 * k)) / (2 * Math.PI);
        }
        assertThat((double) ohms[0] - ohms[12]).isCloseTo(fall, withinPercentage(3));
    }

    @Test
    void bothConductorsBlurAlikeUnderALargeElectrode() {
        Tissue tissue = new Tissue(200, 100, 2, 1, new Conductivity(0.2, 0.2, 0.2, 0.2, 0.2));
        float[] layered = line(Conductor.LAYERED.leadField(tissue, new Footprint(12, 0, 0)), 5, 0);
        // On the axis of a disc of radius a, the mean of 1 / r is 2 (sqrt(a^2 + y^2) - y) / a^2.
        double centre = 1000 / (2 * Math.PI * 0.2) * 2 * (Math.hypot(6, 5) - 5) / 36;
        assertThat((double) layered[0] - layered[40])
                .isCloseTo(centre - closedForm(0.2, 0.2, 5, 40), withinPercentage(4));
        assertThat((double) line(Conductor.SIMPLE.leadField(tissue, new Footprint(12, 0, 0)), 5, 0)[0])
                .isCloseTo(centre, withinPercentage(2));
    }
}
