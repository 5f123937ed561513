package myobench.system.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.UntrainableException;
import myobench.system.math.Vectors;

/** How a signal is cut into windows. Window 0 starts at the first sample. */
public record Windowing(Layout layout, int lengthSamples, int stepSamples) {
    /** Bounds the memory of a decoder. */
    private static final long MOST_VALUES = 1 << 24;

    public Windowing {
        Shapes.require(
                lengthSamples >= 2 && stepSamples >= 1 && (long) lengthSamples * layout.channels() <= MOST_VALUES,
                "no window has " + lengthSamples + " samples and a step of " + stepSamples);
    }

    /** As the settings say, or the field's usual 250 ms every 50 ms. */
    public static Windowing of(Layout layout, Settings settings) {
        return of(layout, settings.windowMsOr(250), settings.stepMsOr(50));
    }

    /** Rounds both times to whole samples. */
    public static Windowing of(Layout layout, double windowMs, double stepMs) {
        long length = layout.sampleAt(windowMs / 1000);
        String window = "a window of " + Numbers.plain(windowMs) + " ms";
        if (length < 2) {
            throw new UntrainableException(window + " holds fewer than two samples at " + Numbers.plain(layout.rateHz())
                    + " Hz; use " + Numbers.plain(Math.ceil(2000 / layout.rateHz())) + " ms or more");
        }
        if (length * layout.channels() > MOST_VALUES) {
            throw new UntrainableException(window + " is too large for " + layout.describe() + "; shorten it");
        }
        return new Windowing(layout, (int) length, (int) Math.max(1, layout.sampleAt(stepMs / 1000)));
    }

    public double startS(long window) {
        return window * stepSamples / layout.rateHz();
    }

    public double endS(long window) {
        return (window * stepSamples + lengthSamples) / layout.rateHz();
    }

    /** The features of every whole window of a block. */
    public List<double[]> features(Block block, Function<Block, double[]> extractor) {
        List<double[]> features = new ArrayList<>();
        new WindowStream(this, (window, number) -> features.add(extractor.apply(window))).accept(block);
        return features;
    }

    /** A decoder that gives each window to {@code scores}: log probabilities of the labels, but for a constant. */
    public Decoder start(List<String> labels, Function<Block, double[]> scores, Consumer<Decision> handler) {
        WindowStream stream = new WindowStream(this, (window, number) -> {
            Map<String, Double> posteriors = Decision.posteriors(labels, Vectors.softmax(scores.apply(window)));
            handler.accept(Decision.likeliest(endS(number), startS(number), endS(number), posteriors));
        });
        return stream::accept;
    }

    /** The refusal of a label whose trials gave no window. */
    public UntrainableException tooLongFor(String label) {
        return new UntrainableException(
                "every trial" + (label.isEmpty() ? "" : " of " + label) + " is shorter than one window of "
                        + Numbers.rounded(1000 * endS(0), 4) + " ms; use longer trials or a shorter window");
    }
}
