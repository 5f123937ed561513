package myobench.system.learning;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Seed;
import myobench.system.math.Vectors;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/** K-means clustering, which gives a mixture model its initial centres. */
public final class KMeans {
    private static final int ROUNDS = 20;

    private KMeans() {}

    /** There are fewer centres than asked for when there are fewer different points. */
    public static double[][] centres(List<double[]> vectors, int wanted, Seed seed) {
        List<DoublePoint> points = vectors.stream().map(DoublePoint::new).toList();
        int count = (int) points.stream().distinct().limit(wanted).count();
        return new KMeansPlusPlusClusterer<DoublePoint>(
                        count, ROUNDS, new EuclideanDistance(), new Well19937c(seed.value()))
                .cluster(points).stream()
                        .map(cluster -> cluster.getCenter().getPoint())
                        .toArray(double[][]::new);
    }

    public static int nearest(double[][] centres, double[] vector) {
        return Vectors.highest(Arrays.stream(centres)
                .mapToDouble(centre -> -MathArrays.distance(centre, vector))
                .toArray());
    }
}
