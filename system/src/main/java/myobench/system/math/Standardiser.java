package myobench.system.math;

import java.util.Arrays;
import java.util.List;
import myobench.system.Shapes;

/** Centres and scales a network's inputs. That changes nothing of what it can learn, only how fast. */
public record Standardiser(double[] mean, double[][] projection) {
    /** Keeps axes that hold little but noise from being blown up to the size of the others. */
    private static final double RIDGE = 0.1;

    public Standardiser {
        Shapes.require(projection.length > 0, "projection is empty");
        Shapes.requireMatrix("projection", projection, projection.length, mean.length);
    }

    /** Projects on the largest principal axes. */
    public static Standardiser of(List<double[]> vectors, int mostAxes) {
        double[] mean = Vectors.mean(vectors);
        Symmetric covariance = Symmetric.of(Symmetric.moments(
                vectors.stream().map(vector -> Vectors.minus(vector, mean)).toList()));
        double ridge = RIDGE * Arrays.stream(covariance.values()).average().orElseThrow() + 1e-12;
        double[] values =
                Arrays.stream(covariance.values()).map(value -> value + ridge).toArray();
        return new Standardiser(mean, new Symmetric(values, covariance.axes()).whitening(mostAxes));
    }

    public int size() {
        return projection.length;
    }

    public double[] apply(double[] vector) {
        return Vectors.times(projection, Vectors.minus(vector, mean));
    }
}
