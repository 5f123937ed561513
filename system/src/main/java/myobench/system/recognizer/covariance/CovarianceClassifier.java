package myobench.system.recognizer.covariance;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.system.Shapes;
import myobench.system.feature.FrontEnd;
import myobench.system.recognizer.WindowClassifier;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the {@code covariance} recognizer has learnt.
 *
 * @param tangents one for each of the {@link Covariances}
 */
record CovarianceClassifier(FrontEnd frontEnd, List<String> labels, List<Tangent> tangents, KernelRidge regression)
        implements WindowClassifier {
    /** The log odds of a label whose indicator is 1 against one whose indicator is 0. */
    private static final double SHARPNESS = 8;

    CovarianceClassifier {
        int[] sizes = Covariances.sizes(frontEnd.layout().channels());
        int[] saved =
                tangents.stream().mapToInt(each -> each.whitening().length).toArray();
        Shapes.require(Arrays.equals(sizes, saved), "tangents does not fit layout");
        Shapes.requireLength("a row of projection", regression.projection()[0], Covariances.length(sizes));
        Shapes.require(regression.weights().length == labels.size(), "weights does not fit labels");
    }

    @Override
    public double[] scores(Block window) {
        return MathArrays.scale(SHARPNESS, regression.indicators(Tangent.vector(tangents, Covariances.of(window))));
    }
}
