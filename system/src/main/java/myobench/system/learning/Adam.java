package myobench.system.learning;

import java.util.Arrays;
import myobench.signals.Draws;

/**
 * Gradient descent on small random batches, with the step sizes of Kingma and Ba's Adam. The work is fixed, however many
 * examples there are.
 *
 * @param rate the first step's size; it falls to zero in a straight line
 * @param decay the penalty on half the squared weights
 */
public record Adam(int updates, int batch, double rate, double decay) {
    private static final double MOMENTUM = 0.9;
    private static final double MEMORY = 0.999;

    /** The gradient of one example's loss. */
    public interface Gradient {
        /** Draws an example, and adds its gradient at the current weights to {@code sum}. */
        void add(Draws draws, double[][] sum);
    }

    /** Rows of small normal numbers. */
    public static double[][] randomWeights(int rows, int columns, double deviation, Draws draws) {
        double[][] weights = new double[rows][columns];
        for (double[] row : weights) {
            Arrays.setAll(row, i -> deviation * draws.normal());
        }
        return weights;
    }

    public static double[][] zerosLike(double[][] weights) {
        return Arrays.stream(weights).map(row -> new double[row.length]).toArray(double[][]::new);
    }

    /** Changes the weights in place. */
    public void minimise(double[][] weights, Gradient gradient, Draws draws) {
        double[][] sum = zerosLike(weights);
        double[][] mean = zerosLike(weights);
        double[][] square = zerosLike(weights);
        for (int update = 1; update <= updates; update++) {
            for (int example = 0; example < batch; example++) {
                gradient.add(draws, sum);
            }
            double step = rate
                    * (1 - (update - 1.0) / updates)
                    * Math.sqrt(1 - Math.pow(MEMORY, update))
                    / (1 - Math.pow(MOMENTUM, update));
            for (int row = 0; row < weights.length; row++) {
                move(weights[row], sum[row], mean[row], square[row], step);
            }
        }
    }

    private void move(double[] weights, double[] sum, double[] mean, double[] square, double step) {
        for (int i = 0; i < weights.length; i++) {
            double slope = sum[i] / batch + decay * weights[i];
            sum[i] = 0;
            mean[i] += (1 - MOMENTUM) * (slope - mean[i]);
            square[i] += (1 - MEMORY) * (slope * slope - square[i]);
            weights[i] -= step * mean[i] / (Math.sqrt(square[i]) + 1e-8);
        }
    }
}
