package myobench.system.recognizer.lda;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.documents.Names;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.Feature;
import myobench.system.feature.FrontEnd;
import myobench.system.feature.Windowing;
import myobench.system.learning.Discriminant;

/**
 * One linear discriminant of the features for each label; the highest wins. A feature left out has weights of zero.
 *
 * @param frontEnds what comes before the windows, or none for the raw signal
 */
record LdaClassifier(
        Windowing windows,
        List<FrontEnd> frontEnds,
        List<String> features,
        List<String> labels,
        double[][] weights,
        double[] biases)
        implements Classifier {
    LdaClassifier {
        Shapes.requireMatrix(
                "weights",
                weights,
                labels.size(),
                Feature.count(named(features), windows.layout().channels()));
        Shapes.require(
                frontEnds.size() <= 1
                        && frontEnds.stream().allMatch(each -> each.windows().equals(windows)),
                "frontEnds does not fit windows");
        Shapes.requireLength("biases", biases, labels.size());
    }

    @Override
    public Layout layout() {
        return frontEnds.isEmpty() ? windows.layout() : frontEnds.get(0).layout();
    }

    @Override
    public Optional<String> offsetRemedy() {
        return frontEnds.isEmpty() ? Optional.of("system.lda.highPassHz=20") : Optional.empty();
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        List<Feature> measured = named(features);
        Discriminant discriminant = new Discriminant(labels, weights, biases);
        Decoder decoder =
                windows.start(labels, window -> discriminant.scores(Feature.extract(measured, window)), handler);
        if (frontEnds.isEmpty()) {
            return decoder;
        }
        Acquisition acquisition = new Acquisition(layout(), frontEnds.get(0).filter());
        return block -> decoder.accept(acquisition.process(block));
    }

    private static List<Feature> named(List<String> names) {
        return names.stream()
                .map(name -> Names.constant("feature", name, Feature.class))
                .toList();
    }
}
