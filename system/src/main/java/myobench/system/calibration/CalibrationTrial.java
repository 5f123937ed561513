package myobench.system.calibration;

import java.util.Arrays;
import java.util.List;
import myobench.system.Trial;
import myobench.system.math.Vectors;

/**
 * One calibration trial.
 *
 * @param label its index among the model's labels, or {@link #UNKNOWN}
 * @param levels those of each window
 */
record CalibrationTrial(int label, Trial trial, List<double[]> levels) {
    static final int UNKNOWN = -1;

    /** A change of gesture must gain as much as about a second of clearly better windows. */
    private static final double CHANGE_COST = 10;

    /** How badly the signature explains the windows. The logarithm keeps a few strange ones from deciding. */
    double misfit(Signature signature) {
        return levels.stream()
                .mapToDouble(window -> misfit(signature, window, label == UNKNOWN ? signature.nearest(window) : label))
                .sum();
    }

    /** The label of each window: its own, or along the path of least misfit that seldom changes. */
    int[] path(Signature signature) {
        int[] path = new int[levels.size()];
        if (label != UNKNOWN) {
            Arrays.fill(path, label);
            return path;
        }
        double[] scores = new double[signature.patterns().length];
        int[][] before = new int[path.length][scores.length];
        for (int t = 0; t < path.length; t++) {
            int leader = Vectors.highest(scores);
            double changing = scores[leader] - CHANGE_COST;
            for (int k = 0; k < scores.length; k++) {
                before[t][k] = changing > scores[k] ? leader : k;
                scores[k] = Math.max(changing, scores[k]) - misfit(signature, levels.get(t), k);
            }
        }
        int at = Vectors.highest(scores);
        for (int t = path.length - 1; t >= 0; t--) {
            path[t] = at;
            at = before[t][at];
        }
        return path;
    }

    private static double misfit(Signature signature, double[] window, int label) {
        double distance = signature.distance(window, label);
        return Math.log1p(distance * distance);
    }
}
