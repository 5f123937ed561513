package myobench.system.recognizer.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.feature.FrontEnd;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the {@code covariance} recognizer has learnt.
 *
 * @param tangents one for each of the {@link Covariances}
 */
record CovarianceClassifier(FrontEnd frontEnd, List<String> labels, List<Tangent> tangents, KernelRidge regression)
        implements Classifier {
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
    public Layout layout() {
        return frontEnd.layout();
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        return frontEnd.start(labels, this::scores, handler);
    }

    private double[] scores(Block window) {
        return MathArrays.scale(SHARPNESS, regression.indicators(Tangent.vector(tangents, Covariances.of(window))));
    }
}
