package myobench.system.calibration;

import java.util.Arrays;
import java.util.List;
import myobench.system.math.Vectors;

/** Finds how far a band of evenly spaced electrodes has turned around the limb. A turn is counted in electrodes. */
final class Ring {
    private static final int STEPS_PER_ELECTRODE = 8;
    private static final int MOST_STEPS = 256;

    private Ring() {}

    /** The turn, within half a circle either way, at which the windows lie nearest to the patterns; the least of equals. */
    static double turn(Signature signature, List<CalibrationTrial> visits) {
        int channels = signature.patterns()[0].length;
        int steps = channels * Math.max(1, Math.min(STEPS_PER_ELECTRODE, MOST_STEPS / channels));
        double best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 1; i <= steps; i++) {
            int step = i % 2 == 0 ? i / 2 : -(i / 2);
            double turn = (double) step * channels / steps;
            Signature turned = turned(signature, turn);
            double misfit =
                    visits.stream().mapToDouble(visit -> visit.misfit(turned)).sum();
            if (misfit < lowest - 1e-9) {
                lowest = misfit;
                best = turn;
            }
        }
        return best;
    }

    static Signature turned(Signature signature, double turn) {
        double[][] rotation = rotation(signature.patterns()[0].length, turn);
        return signature.withPatterns(Arrays.stream(signature.patterns())
                .map(pattern -> Vectors.times(rotation, pattern))
                .toArray(double[][]::new));
    }

    /** Trigonometric interpolation, which unlike a straight line does not blur a pattern between two electrodes. */
    private static double[][] rotation(int channels, double turn) {
        double[] kernel = new double[channels];
        for (int offset = 0; offset < channels; offset++) {
            for (int wave = -(channels - 1) / 2; wave <= channels / 2; wave++) {
                kernel[offset] += Math.cos(2 * Math.PI * wave * (offset - turn) / channels) / channels;
            }
        }
        double[][] rotation = new double[channels][channels];
        for (int to = 0; to < channels; to++) {
            for (int from = 0; from < channels; from++) {
                rotation[to][from] = kernel[Math.floorMod(to - from, channels)];
            }
        }
        return rotation;
    }
}
