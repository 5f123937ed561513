package myobench.system.lda;

import java.util.List;
import java.util.function.Consumer;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.feature.TimeDomain;
import myobench.system.feature.Vectors;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;

/** One linear discriminant of the {@link TimeDomain#hudgins} features for each label; the highest wins. */
record LdaClassifier(Windowing windows, List<String> labels, double[][] weights, double[] biases)
        implements Classifier {
    LdaClassifier {
        Shapes.requireMatrix(
                "weights",
                weights,
                labels.size(),
                TimeDomain.HUDGINS_PER_CHANNEL * windows.layout().channels());
        Shapes.requireLength("biases", biases, labels.size());
    }

    @Override
    public Layout layout() {
        return windows.layout();
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        WindowStream stream = new WindowStream(windows, (window, number) -> {
            double[] features = TimeDomain.hudgins(window);
            String label = Vectors.best(labels, k -> Vectors.dot(weights[k], features) + biases[k]);
            handler.accept(new Decision(windows.endS(number), windows.startS(number), windows.endS(number), label));
        });
        return stream::accept;
    }

    @Override
    public int inARow() {
        return 4;
    }
}
