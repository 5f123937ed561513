package myobench.system.recognizer;

import java.util.function.Consumer;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.FrontEnd;

/** A classifier that scores each window of its front end on its own. */
public interface WindowClassifier extends Classifier {
    FrontEnd frontEnd();

    /** The log probability of each label, up to a constant. */
    double[] scores(Block window);

    @Override
    default Layout layout() {
        return frontEnd().layout();
    }

    @Override
    default Decoder start(Consumer<Decision> handler) {
        Acquisition acquisition = new Acquisition(layout(), frontEnd().filter());
        Decoder decoder = frontEnd().windows().start(labels(), this::scores, handler);
        return block -> decoder.accept(acquisition.process(block));
    }
}
