package myobench.system.recognizer.proportional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Seed;
import myobench.system.Shapes;
import myobench.system.math.Vectors;
import org.apache.commons.math3.util.MathArrays;

/**
 * Turns inputs into the terms of the regression: a constant, the standardised inputs, and their nearness to some training
 * inputs. The last let one muscle mean different things in different company.
 *
 * @param scales make the mean square of a whole vector 1; a dead input has 0
 * @param landmarks standardised training inputs
 */
record Basis(double[] mean, double[] scales, double[][] landmarks) {

    private static final int LANDMARKS = 150;

    /** Gives the terms of nearness together about the weight of the inputs. */
    private static final double NEARNESS_SCALE = 0.25;

    Basis {
        Shapes.requireLength("scales", scales, mean.length);
        Shapes.requireMatrix("landmarks", landmarks, landmarks.length, mean.length);
    }

    static Basis of(List<double[]> inputs, Seed seed) {
        double[] mean = Vectors.mean(inputs);
        double[] spreads = IntStream.range(0, mean.length)
                .mapToDouble(i -> Math.sqrt(inputs.stream()
                                .mapToDouble(each -> (each[i] - mean[i]) * (each[i] - mean[i]))
                                .sum()
                        / inputs.size()))
                .toArray();
        double[] scales = IntStream.range(0, mean.length)
                .mapToDouble(i -> spreads[i] > 1e-9 * mean[i] ? 1 / (spreads[i] * Math.sqrt(mean.length)) : 0)
                .toArray();
        Basis plain = new Basis(mean, scales, new double[0][]);
        List<double[]> shuffled = new ArrayList<>(inputs);
        seed.draws().shuffle(shuffled);
        return new Basis(
                mean,
                scales,
                shuffled.stream().limit(LANDMARKS).map(plain::standardised).toArray(double[][]::new));
    }

    /** The number of terms that come before those of nearness. */
    int linearSize() {
        return 1 + mean.length;
    }

    int size() {
        return linearSize() + landmarks.length;
    }

    double[] terms(double[] input) {
        double[] point = standardised(input);
        double[] terms = new double[size()];
        terms[0] = 1;
        System.arraycopy(point, 0, terms, 1, point.length);
        for (int m = 0; m < landmarks.length; m++) {
            double distance = MathArrays.distance(point, landmarks[m]);
            terms[linearSize() + m] = NEARNESS_SCALE * Math.exp(-distance * distance);
        }
        return terms;
    }

    private double[] standardised(double[] input) {
        return MathArrays.ebeMultiply(Vectors.minus(input, mean), scales);
    }
}
