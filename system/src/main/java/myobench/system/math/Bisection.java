package myobench.system.math;

import java.util.Arrays;
import java.util.BitSet;
import myobench.signals.filter.Sinc;

/** Splits points around the origin into two clusters, along the direction in which they spread most. */
public final class Bisection {
    private static final int ITERATIONS = 12;

    private Bisection() {}

    /** The points of one side. Each counts by its direction alone, so that a few far ones cannot decide. */
    public static BitSet of(double[][] points) {
        double[] axis = points[points.length / 2];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] next = new double[axis.length];
            for (double[] point : points) {
                Sinc.addShifted(next, point, 0, Waves.dot(point, axis, 0) / (1 + Waves.energy(point)));
            }
            axis = next;
        }
        double[] direction = axis;
        double[] along = Arrays.stream(points)
                .mapToDouble(point -> Waves.dot(point, direction, 0))
                .toArray();
        double cut = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double at = cut;
            cut = (Waves.median(Arrays.stream(along).filter(value -> value > at).toArray())
                            + Waves.median(Arrays.stream(along)
                                    .filter(value -> value <= at)
                                    .toArray()))
                    / 2;
        }
        BitSet side = new BitSet();
        for (int i = 0; i < along.length; i++) {
            side.set(i, along[i] > cut);
        }
        return side;
    }
}
