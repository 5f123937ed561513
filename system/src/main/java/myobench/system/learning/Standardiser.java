package myobench.system.learning;

import java.util.Arrays;
import java.util.List;
import myobench.system.Shapes;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;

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
        Symmetric covariance = Symmetric.of(Symmetric.covariance(vectors));
        double ridge = RIDGE * Arrays.stream(covariance.values()).average().orElseThrow() + 1e-12;
        double[] values =
                Arrays.stream(covariance.values()).map(value -> value + ridge).toArray();
        return new Standardiser(Vectors.mean(vectors), new Symmetric(values, covariance.axes()).whitening(mostAxes));
    }

    public int size() {
        return projection.length;
    }

    public double[] apply(double[] vector) {
        return Vectors.times(projection, Vectors.minus(vector, mean));
    }
}
