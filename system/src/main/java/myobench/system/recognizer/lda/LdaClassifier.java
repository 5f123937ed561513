package myobench.system.recognizer.lda;

import java.util.List;
import java.util.function.Consumer;
import myobench.documents.Names;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.feature.Feature;
import myobench.system.feature.Windowing;
import myobench.system.learning.Discriminant;

/** One linear discriminant of the features for each label; the highest wins. A feature left out has weights of zero. */
record LdaClassifier(Windowing windows, List<String> features, List<String> labels, double[][] weights, double[] biases)
        implements Classifier {
    LdaClassifier {
        Shapes.requireMatrix(
                "weights",
                weights,
                labels.size(),
                Feature.count(named(features), windows.layout().channels()));
        Shapes.requireLength("biases", biases, labels.size());
    }

    @Override
    public Layout layout() {
        return windows.layout();
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        List<Feature> measured = named(features);
        Discriminant discriminant = new Discriminant(labels, weights, biases);
        return windows.start(labels, window -> discriminant.scores(Feature.extract(measured, window)), handler);
    }

    private static List<Feature> named(List<String> names) {
        return names.stream()
                .map(name -> Names.constant("feature", name, Feature.class))
                .toList();
    }
}
