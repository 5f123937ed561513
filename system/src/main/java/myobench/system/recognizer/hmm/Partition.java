package myobench.system.recognizer.hmm;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** The first division of a segment's frames among the states, before Baum-Welch refines it. */
enum Partition {
    /** Each state gets the same number of frames. */
    UNIFORM,
    /** Each state gets the same share of the squared distances from the segment's mean. */
    VARIANCE;

    /** The state of each frame. A frame belongs where the middle of its share falls. */
    int[] states(double[][] segment, int states) {
        double[] shares = this == VARIANCE ? squaredDeviations(segment) : new double[segment.length];
        if (StatUtils.sum(shares) < 1e-12) {
            Arrays.fill(shares, 1);
        }
        double total = StatUtils.sum(shares);
        int[] assigned = new int[segment.length];
        double before = 0;
        for (int t = 0; t < segment.length; t++) {
            assigned[t] = Math.min(states - 1, (int) (states * (before + shares[t] / 2) / total));
            before += shares[t];
        }
        return assigned;
    }

    private static double[] squaredDeviations(double[][] segment) {
        double[] squares = new double[segment.length];
        for (int d = 0; d < segment[0].length; d++) {
            double mean = 0;
            for (double[] frame : segment) {
                mean += frame[d] / segment.length;
            }
            for (int t = 0; t < segment.length; t++) {
                squares[t] += Math.pow(segment[t][d] - mean, 2);
            }
        }
        return squares;
    }
}
