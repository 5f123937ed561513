package myobench.system.recognizer.eeg;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.feature.Windowing;
import myobench.system.learning.Discriminant;

/** A classifier of EEG: an inlet, then a filter bank, then a score for each window. */
interface EegClassifier extends Classifier {
    Inlet inlet();

    FilterBank bank();

    Windowing windows();

    /** The filters for one stream. */
    default UnaryOperator<Block> filters() {
        return bank().start(inlet().output().rateHz());
    }

    /** The log probability of each label, up to a constant. */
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

    /** One that scores a window by LDA of its features. */
    interface Linear extends EegClassifier {
        Discriminant discriminant();

        double[] features(Block window);

        @Override
        default List<String> labels() {
            return discriminant().labels();
        }

        @Override
        default double[] scores(Block window) {
            return discriminant().scores(features(window));
        }
    }
}
