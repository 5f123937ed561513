package myobench.scenarios.twins;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Numbers that descend their gradient by Adam (Kingma and Ba, "Adam: a method for stochastic optimization"). */
final class Unknowns {
    private static final double MOMENTUM = 0.9;
    private static final double MEMORY = 0.99;

    final double[] values;
    /** Added up by the caller, and cleared by each step. */
    final double[] gradient;

    private final double[] mean;
    private final double[] square;
    private int steps;

    Unknowns(int count, IntToDoubleFunction start) {
        values = IntStream.range(0, count).mapToDouble(start).toArray();
        gradient = new double[count];
        mean = new double[count];
        square = new double[count];
    }

    void step(double size) {
        steps++;
        double unbiased = Math.sqrt(1 - Math.pow(MEMORY, steps)) / (1 - Math.pow(MOMENTUM, steps));
        for (int i = 0; i < values.length; i++) {
            mean[i] += (1 - MOMENTUM) * (gradient[i] - mean[i]);
            square[i] += (1 - MEMORY) * (gradient[i] * gradient[i] - square[i]);
            values[i] -= size * unbiased * mean[i] / (Math.sqrt(square[i]) + 1e-9);
            gradient[i] = 0;
        }
    }
}
