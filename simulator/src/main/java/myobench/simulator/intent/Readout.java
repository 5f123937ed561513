package myobench.simulator.intent;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * What the muscles' forces do to the targets. It has the smallest weights by which each of a subject's gestures moves its
 * own target alone, and by its full amount. One who watches the targets finds such gestures, whatever their balance of muscles.
 */
public final class Readout {

    private final RealMatrix weights;
    private final double[] offsets;

    /** A target is at 1 when its gesture is made with {@code effort}. */
    public Readout(Habits habits, List<Axis> axes, double effort) {
        List<String> gestures = Axis.gestures(axes);
        RealMatrix patterns = MatrixUtils.createRealMatrix(
                gestures.stream().map(label -> habits.pattern(label).held()).toArray(double[][]::new));
        RealMatrix signs = MatrixUtils.createRealMatrix(axes.stream()
                .map(axis -> gestures.stream().mapToDouble(axis::sign).toArray())
                .toArray(double[][]::new));
        weights = signs.multiply(new SingularValueDecomposition(patterns.transpose())
                        .getSolver()
                        .getInverse())
                .scalarMultiply(1 / effort);
        offsets = weights.operate(habits.tone());
    }

    /** The value of each target, for each muscle's share of its maximal force. The usual resting tone gives 0. */
    public double[] values(double[] forces) {
        double[] values = weights.operate(forces);
        Arrays.setAll(values, k -> values[k] - offsets[k]);
        return values;
    }
}
