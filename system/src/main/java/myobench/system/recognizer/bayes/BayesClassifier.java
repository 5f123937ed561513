package myobench.system.recognizer.bayes;

import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.system.Shapes;
import myobench.system.feature.FrontEnd;
import myobench.system.feature.TimeDomain;
import myobench.system.math.Vectors;
import myobench.system.recognizer.WindowClassifier;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the {@code hierarchical-bayes} recognizer has learnt.
 *
 * @param highest each channel's highest MAV in training, which stands for its maximal contraction
 * @param eta each label's coefficient on each state
 */
record BayesClassifier(FrontEnd frontEnd, List<String> labels, double[] highest, List<Gaussian> states, double[][] eta)
        implements WindowClassifier {
    BayesClassifier {
        Shapes.requireLength("highest", highest, frontEnd.layout().channels());
        Shapes.require(Arrays.stream(highest).allMatch(level -> level > 0), "highest must be positive");
        Shapes.require(!states.isEmpty(), "states is empty");
        states.forEach(state -> Shapes.requireLength("mean", state.mean(), highest.length));
        Shapes.requireMatrix("eta", eta, labels.size(), states.size());
    }

    /** The online rule, eq. 12: each window is a trial of its own. */
    @Override
    public double[] scores(Block window) {
        return scores(Inference.of(states, List.of(unit(window))));
    }

    /** What eq. 11 and 12 maximise. */
    double[] scores(Inference inference) {
        return Vectors.times(eta, inference.meanPhi());
    }

    /** Eq. 3 and 4, as shares of the maximal contraction. */
    double[] unit(Block window) {
        return MathArrays.ebeDivide(TimeDomain.mav(window), highest);
    }
}
