package myobench.system.recognizer.eeg;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.feature.Windowing;

/** What the EEG classifiers share: an inlet, filters that keep state, windows, and scores for each window. */
interface Chain extends Classifier {
    Inlet inlet();

    Windowing windows();

    /** The filters for one stream. */
    UnaryOperator<Block> filters();

    /** Log probabilities of the labels, but for a constant. */
    double[] scores(Block window);

    @Override
    default Layout layout() {
        return inlet().layout();
    }

    @Override
    default Decoder start(Consumer<Decision> handler) {
        Function<Block, Block> front = inlet().start().andThen(filters());
        Decoder decoder = windows().start(labels(), this::scores, handler);
        return block -> decoder.accept(front.apply(block));
    }
}
