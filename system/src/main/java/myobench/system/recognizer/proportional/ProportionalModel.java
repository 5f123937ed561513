package myobench.system.recognizer.proportional;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.feature.FrontEnd;
import myobench.system.math.Vectors;
import org.apache.commons.math3.util.MathArrays;

/**
 * What {@code proportional} has learnt. It has either targets or labels, and an output for each.
 *
 * @param lowest the least value that each output may take
 */
record ProportionalModel(
        FrontEnd frontEnd,
        double[] timeConstantsS,
        List<String> labels,
        List<String> targets,
        Basis basis,
        double[][] weights,
        double[] lowest,
        double[] highest)
        implements Classifier {

    /** Makes probabilities of the outputs for labels, which are near 1 for the right one and near 0 for the others. */
    private static final double SHARPNESS = 6;

    ProportionalModel {
        int outputs = labels.size() + targets.size();
        Shapes.require(labels.isEmpty() != targets.isEmpty(), "it must have either labels or targets");
        Shapes.require(Arrays.stream(timeConstantsS).allMatch(each -> each > 0), "timeConstantsS must be positive");
        Shapes.requireLength("mean", basis.mean(), Envelopes.size(frontEnd, timeConstantsS));
        Shapes.requireMatrix("weights", weights, outputs, basis.size());
        Shapes.requireLength("lowest", lowest, outputs);
        Shapes.requireLength("highest", highest, outputs);
    }

    @Override
    public Layout layout() {
        return frontEnd.layout();
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        return new Envelopes(frontEnd, timeConstantsS, (input, number) -> handler.accept(decide(input, number)))
                ::accept;
    }

    private Decision decide(double[] input, long window) {
        double[] outputs = Vectors.times(weights, basis.terms(input));
        List<String> names = labels.isEmpty() ? targets : labels;
        Map<String, Double> values = new LinkedHashMap<>();
        for (int k = 0; k < outputs.length; k++) {
            values.put(names.get(k), Math.max(lowest[k], Math.min(highest[k], outputs[k])));
        }
        Map<String, Double> posteriors = Map.of();
        if (!labels.isEmpty()) {
            values.remove(Segment.REST);
            posteriors = Decision.posteriors(labels, Vectors.softmax(MathArrays.scale(SHARPNESS, outputs)));
        }
        double endS = frontEnd.windows().endS(window);
        return Decision.likeliest(endS, frontEnd.windows().startS(window), endS, posteriors)
                .withValues(Collections.unmodifiableMap(values));
    }
}
