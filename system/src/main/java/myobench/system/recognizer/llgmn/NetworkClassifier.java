package myobench.system.recognizer.llgmn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import myobench.system.learning.Standardiser;
import myobench.system.math.Vectors;

/**
 * What {@code llgmn} or {@code r-llgmn} has learnt.
 *
 * @param windows of the envelopes; a decision speaks for a window, and is made from its last {@code steps} frames
 * @param recurrent whether the steps are one sequence; if not, their probabilities are averaged
 * @param gestures the network's classes: the labels but rest and the click
 * @param strongest the highest strength of each gesture in training, which stands for its maximal contraction
 * @param threshold the contraction below which the limb is at rest
 */
public record NetworkClassifier(
        Layout layout,
        double cutoffHz,
        Windowing windows,
        int steps,
        boolean recurrent,
        List<String> labels,
        List<String> gestures,
        Scaling scaling,
        Standardiser inputs,
        Network network,
        double[] strongest,
        double threshold)
        implements Classifier {
    /** The label of trials that work the click channel. */
    static final String CLICK = "click";

    public NetworkClassifier {
        Shapes.require(windows.layout().equals(Envelope.output(layout)), "windows does not fit layout");
        Shapes.require(cutoffHz > 0 && steps >= 1, "cutoffHz and steps must be positive");
        Shapes.require(network.classes() == gestures.size() && labels.containsAll(gestures), "gestures does not fit");
        Shapes.requireLength("rest", scaling.rest(), layout.channels());
        Shapes.requireLength("mean", inputs.mean(), scaling.patternSize());
        Shapes.requireLength("strongest", strongest, gestures.size());
        Shapes.requireMatrix("weights", network.weights(), network.weights().length, Network.terms(inputs.size()));
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        return decoder(new WindowStream(windows, (window, number) -> {
            double endS = windows.endS(number);
            handler.accept(Decision.likeliest(endS, windows.startS(number), endS, answer(read(window, steps))));
        }));
    }

    /** A decoder that hands over a reading, with its time, at every frame once it has {@code length} of them. */
    public Decoder readings(int length, ObjDoubleConsumer<Reading> handler) {
        Windowing frames = new Windowing(windows.layout(), Math.max(2, length), 1);
        return decoder(new WindowStream(
                frames, (window, number) -> handler.accept(read(window, length), frames.endS(number))));
    }

    private Decoder decoder(WindowStream stream) {
        Envelope envelope = new Envelope(layout, cutoffHz);
        return block -> stream.accept(envelope.process(block));
    }

    /** A model that never saw rest always names a gesture. */
    private Map<String, Double> answer(Reading reading) {
        if (reading.clicking()) {
            return Map.of(CLICK, 1.0);
        }
        return reading.active() || !labels.contains(Segment.REST) ? reading.posteriors() : Map.of(Segment.REST, 1.0);
    }

    Reading read(Block window, int length) {
        List<double[]> sequence = sequence(window, length, scaling, inputs);
        double[] posteriors = recurrent
                ? network.posteriors(sequence)
                : Vectors.mean(sequence.stream()
                        .map(terms -> network.posteriors(List.of(terms)))
                        .toList());
        double[] latest = latest(window);
        double contraction = scaling.strength(latest) / Math.max(scaling.floor(), Vectors.dot(strongest, posteriors));
        return new Reading(
                Decision.posteriors(gestures, posteriors),
                contraction,
                contraction >= threshold,
                scaling.clicks(latest));
    }

    NetworkClassifier withThreshold(double other) {
        return new NetworkClassifier(
                layout, cutoffHz, windows, steps, recurrent, labels, gestures, scaling, inputs, network, strongest,
                other);
    }

    static double[] latest(Block window) {
        return window.slice(window.samples() - 1, window.samples()).values();
    }

    /** The network's inputs for the last frames of a window. */
    static List<double[]> sequence(Block window, int length, Scaling scaling, Standardiser inputs) {
        List<double[]> sequence = new ArrayList<>();
        for (int t = Math.max(0, window.samples() - length); t < window.samples(); t++) {
            sequence.add(Network.expand(
                    inputs.apply(scaling.pattern(window.slice(t, t + 1).values()))));
        }
        return sequence;
    }
}
