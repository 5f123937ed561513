package myobench.simulator.muap;

import java.util.stream.IntStream;
import myobench.signals.Draws;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.MotorUnit;
import myobench.simulator.body.MuscleGeometry;
import myobench.simulator.conductor.LeadField;
import myobench.simulator.electrode.Montage;

/**
 * A unit's fibres, summed by quadrature: 16 places across its territory, each with 12 bundles of end-plates and
 * tendons, stand for all of them.
 *
 * <p>A fibre at whose point s the wave V(t - s/v) passes gives {@code sigma_i A / v * integral of V'(t - s/v) dG(s)},
 * where G is the lead field. That is the line-source integral after one integration by parts, and so includes the
 * wave's birth at the end-plate and its death at each tendon. This class gives the weights dG; {@link SpikeKernel}
 * gives V'.
 */
final class Fibres {
    private static final int PLACES = 16;
    private static final int BUNDLES = 12;

    private static final double TENDON_SCATTER_MM = 14;

    /** Intracellular conductivity times the cross-section of a fibre of 25 micrometres' radius, in S m. */
    private static final double AXIAL_CONDUCTANCE = 1.01 * Math.PI * 25e-6 * 25e-6;

    private final MotorUnit unit;
    private final double[] depthsMm = new double[PLACES];
    private final double[] anglesRad = new double[PLACES];
    private final double[] endPlatesMm = new double[BUNDLES];
    private final double[] upperMm = new double[BUNDLES];
    private final double[] lowerMm = new double[BUNDLES];

    Fibres(MotorUnit unit, Anatomy anatomy) {
        this.unit = unit;
        MuscleGeometry muscle = anatomy.muscles().get(unit.muscle());
        Draws draws = unit.seed().draws();
        double turn = draws.uniform(0, 2 * Math.PI);
        for (int i = 0; i < PLACES; i++) {
            double outMm = unit.territoryMm() * Math.sqrt((i + 0.5) / PLACES);
            double angle = turn + i * Math.PI * (3 - Math.sqrt(5));
            double radiusMm = fold(unit.radiusMm() + outMm * Math.cos(angle), muscle.innerMm(), muscle.outerMm());
            depthsMm[i] = anatomy.tissue().radiusMm() - radiusMm;
            anglesRad[i] = Math.toRadians(unit.angleDeg()) + outMm * Math.sin(angle) / unit.radiusMm();
        }
        for (int b = 0; b < BUNDLES; b++) {
            endPlatesMm[b] = unit.endPlateMm() + unit.endPlateBandMm() * stratum(b, draws);
            upperMm[b] = Math.min(endPlatesMm[b], unit.upperTendonMm() + TENDON_SCATTER_MM * stratum(5 * b, draws));
            lowerMm[b] = Math.max(endPlatesMm[b], unit.lowerTendonMm() + TENDON_SCATTER_MM * stratum(7 * b, draws));
        }
    }

    /** For each channel and each step of the waves' travel, the microvolts that one mV/ms of V' gives. */
    float[][] weights(LeadField field, Montage montage, double velocityMps) {
        double strideMm = velocityMps * SpikeKernel.STEP_MS;
        double reachMm = IntStream.range(0, BUNDLES)
                .mapToDouble(b -> Math.max(endPlatesMm[b] - upperMm[b], lowerMm[b] - endPlatesMm[b]))
                .max()
                .orElseThrow();
        int steps = (int) (reachMm / strideMm) + 1;
        double scale = 1e6 * AXIAL_CONDUCTANCE * unit.fibres() / BUNDLES / velocityMps;
        double farthestMm = montage.leads().stream()
                .flatMap(lead -> lead.sites().stream())
                .mapToDouble(site -> Math.abs(site.alongMm() - unit.endPlateMm()))
                .max()
                .orElseThrow();
        int distances = (int) (farthestMm + reachMm + unit.endPlateBandMm()) + 2;
        float[][] weights = new float[montage.leads().size()][steps];
        float[] ohms = new float[0];
        double ohmsAtDeg = Double.NaN;
        for (int channel = 0; channel < weights.length; channel++) {
            double sign = 1;
            for (Montage.Site site : montage.leads().get(channel).sites()) {
                if (site.angleDeg() != ohmsAtDeg) {
                    ohmsAtDeg = site.angleDeg();
                    ohms = meanField(field, ohmsAtDeg, distances);
                }
                for (int b = 0; b < BUNDLES; b++) {
                    double startMm = endPlatesMm[b] - site.alongMm();
                    travel(ohms, startMm, -strideMm, endPlatesMm[b] - upperMm[b], sign * scale, weights[channel]);
                    travel(ohms, startMm, strideMm, lowerMm[b] - endPlatesMm[b], sign * scale, weights[channel]);
                }
                sign = -1;
            }
        }
        return weights;
    }

    private float[] meanField(LeadField field, double electrodeDeg, int distances) {
        float[] ohms = new float[distances];
        for (int i = 0; i < PLACES; i++) {
            field.addFibre(depthsMm[i], anglesRad[i] - Math.toRadians(electrodeDeg), 1.0 / PLACES, ohms);
        }
        return ohms;
    }

    /** Follows one wave from the end-plate to its tendon. */
    private static void travel(
            float[] ohms, double startMm, double strideMm, double lengthMm, double scale, float[] sum) {
        int whole = (int) (lengthMm / Math.abs(strideMm));
        double before = at(ohms, startMm);
        double placeMm = startMm;
        for (int step = 0; step < whole; step++) {
            placeMm += strideMm;
            double now = at(ohms, placeMm);
            sum[step] += (float) (scale * (now - before));
            before = now;
        }
        sum[whole] += (float) (scale * (at(ohms, startMm + Math.copySign(lengthMm, strideMm)) - before));
    }

    private static double at(float[] ohms, double distanceMm) {
        double place = Math.abs(distanceMm);
        int index = (int) place;
        return ohms[index] + (place - index) * (ohms[index + 1] - ohms[index]);
    }

    /** A number from -0.5 to 0.5, such that the bundles cover that range evenly. */
    private static double stratum(int index, Draws draws) {
        return (index % BUNDLES + draws.uniform(0, 1)) / BUNDLES - 0.5;
    }

    /** Mirrors a fibre that would lie outside its muscle back into it. */
    private static double fold(double value, double low, double high) {
        return low + Math.abs(Math.IEEEremainder(value - low, 2 * (high - low)));
    }
}
