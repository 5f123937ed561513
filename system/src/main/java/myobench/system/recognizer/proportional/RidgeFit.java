package myobench.system.recognizer.proportional;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.system.UntrainableException;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/**
 * Ridge regression whose penalty, and whether it uses more than the linear terms, are chosen by cross-validation over
 * stretches of time. Half a minute of data picks the best only roughly, so the best few are averaged.
 */
final class RidgeFit {

    private static final int FOLDS = 5;

    /** Neighbouring windows are alike, so a fold takes them in stretches of up to so many. */
    private static final int STRETCH = 120;

    /** The least penalty is 1 for so many seconds of training, and falls with their square: folds of little data ask for too little. */
    private static final double PENALTY_SCALE_S = 2;

    private static final double LEAST_PENALTY = 1e-5;
    private static final double MOST_PENALTY = 0.02;
    private static final double[] PENALTY_FACTORS = {1, 3, 10, 30};
    private static final int AVERAGED = 3;

    /** Sums over some windows, of the products of terms with terms and with outputs. */
    private record Sums(SimpleMatrix terms, SimpleMatrix outputs) {
        Sums plus(Sums other) {
            return new Sums(terms.plus(other.terms), outputs.plus(other.outputs));
        }

        Sums minus(Sums other) {
            return new Sums(terms.minus(other.terms), outputs.minus(other.outputs));
        }
    }

    /** It uses the first {@code terms}. */
    private record Candidate(int terms, double penalty) {

        /** A column for each output, with zeros for the terms that are not used. The constant has no penalty. */
        SimpleMatrix weights(Sums sums) {
            SimpleMatrix system = sums.terms.extractMatrix(0, terms, 0, terms);
            double windows = system.get(0, 0);
            for (int i = 1; i < terms; i++) {
                system.set(i, i, system.get(i, i) + penalty * windows);
            }
            SimpleMatrix weights = new SimpleMatrix(sums.outputs.getNumRows(), sums.outputs.getNumCols());
            weights.insertIntoThis(0, 0, system.solve(sums.outputs.rows(0, terms)));
            return weights;
        }

        /** The squared error on the folds that it did not see, but for a constant, with each output weighted. */
        double loss(Sums all, List<Sums> folds, double[] importance) {
            double loss = 0;
            for (Sums fold : folds) {
                SimpleMatrix weights = weights(all.minus(fold));
                SimpleMatrix squares =
                        weights.elementMult(fold.terms.mult(weights).minus(fold.outputs.scale(2)));
                for (int k = 0; k < importance.length; k++) {
                    loss += importance[k] * squares.getColumn(k).elementSum();
                }
            }
            return loss;
        }
    }

    private RidgeFit() {}

    /** A row of weights for each output. The windows are in order of time, and there must be {@value #FOLDS} or more. */
    static double[][] weights(Basis basis, List<double[]> inputs, List<double[]> outputs, double stepS) {
        if (inputs.size() < FOLDS) {
            throw new UntrainableException("it takes " + FOLDS + " windows or more, found " + inputs.size()
                    + "; use longer trials or a shorter window");
        }
        int width = outputs.get(0).length;
        double[][][] products = new double[FOLDS][basis.size()][basis.size()];
        double[][][] crossed = new double[FOLDS][width][basis.size()];
        int stretch = Math.min(STRETCH, inputs.size() / FOLDS);
        for (int i = 0; i < inputs.size(); i++) {
            int fold = i / stretch % FOLDS;
            double[] terms = basis.terms(inputs.get(i));
            Symmetric.addOuter(products[fold], 1, terms);
            for (int k = 0; k < width; k++) {
                Vectors.addScaled(crossed[fold][k], outputs.get(i)[k], terms);
            }
        }
        List<Sums> folds = IntStream.range(0, FOLDS)
                .mapToObj(f -> new Sums(new SimpleMatrix(products[f]), new SimpleMatrix(crossed[f]).transpose()))
                .toList();
        Sums all = folds.stream().reduce(Sums::plus).orElseThrow();
        double[] importance = IntStream.range(0, width)
                .mapToDouble(k -> StatUtils.populationVariance(
                        outputs.stream().mapToDouble(each -> each[k]).toArray()))
                .map(variance -> variance > 0 ? 1 / variance : 0)
                .toArray();
        Map<Candidate, Double> losses = new LinkedHashMap<>();
        double least =
                Math.max(LEAST_PENALTY, Math.min(MOST_PENALTY, Math.pow(PENALTY_SCALE_S / (inputs.size() * stepS), 2)));
        for (double penalty : MathArrays.scale(least, PENALTY_FACTORS)) {
            Stream.of(new Candidate(basis.linearSize(), penalty), new Candidate(basis.size(), penalty))
                    .forEach(each -> losses.put(each, each.loss(all, folds, importance)));
        }
        return losses.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(AVERAGED)
                .map(best -> best.getKey().weights(all).divide(AVERAGED))
                .reduce(SimpleMatrix::plus)
                .orElseThrow()
                .transpose()
                .toArray2();
    }
}
