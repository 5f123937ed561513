package myobench.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleSupplier;

/** Checks a gradient against central differences. */
public final class Slopes {
    private static final double STEP = 1e-5;

    private Slopes() {}

    public static void assertGradient(double[][] weights, DoubleSupplier loss, double[][] gradient) {
        for (int row = 0; row < weights.length; row++) {
            for (int i = 0; i < weights[row].length; i++) {
                weights[row][i] += STEP;
                double above = loss.getAsDouble();
                weights[row][i] -= 2 * STEP;
                double below = loss.getAsDouble();
                weights[row][i] += STEP;
                assertThat(gradient[row][i]).isCloseTo((above - below) / (2 * STEP), within(1e-5));
            }
        }
    }
}
