package myobench.benchmarks.accuracy;

import java.util.List;
import java.util.stream.IntStream;
import myobench.simulator.conductor.Conductivity;
import myobench.simulator.conductor.Conductor;
import myobench.simulator.conductor.Footprint;
import myobench.simulator.conductor.Tissue;

/** The lead field along a fibre 8 mm deep, in ohms less its peak: in a cylinder of equal layers, and in a half-space. */
public final class Cylinder {
    public static final List<Integer> RADII_MM = List.of(25, 100, 400);
    public static final int LENGTH_MM = 40;

    private Cylinder() {}

    public static double halfSpace(double alongMm) {
        return 1000 / (2 * Math.PI * 0.2) * (1 / Math.hypot(8, alongMm) - 1 / 8.0);
    }

    /** A value for each millimetre. */
    public static double[] layered(double radiusMm) {
        float[] ohms = new float[LENGTH_MM];
        Conductor.LAYERED
                .leadField(
                        new Tissue(radiusMm, radiusMm / 2, 4, 2, new Conductivity(0.2, 0.2, 0.2, 0.2, 0.2)),
                        new Footprint(0, 0, 0))
                .addFibre(8, 0, 1, ohms);
        return IntStream.range(0, LENGTH_MM)
                .mapToDouble(mm -> ohms[mm] - ohms[0])
                .toArray();
    }
}
