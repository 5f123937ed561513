package myobench.system.recognizer.spotter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import myobench.signals.Block;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;

/**
 * Slides a span along the stream, and labels its middle frame. A burst is judged once, at its peak. If it is a gesture,
 * that answer stands until the burst has died down, and all else is rest. Activity that goes on for longer than a span is
 * judged again at its next peak, so that it cannot deafen the decoder.
 */
final class SpotterDecoder implements Decoder {
    private static final Map<String, Double> AT_REST = Map.of(Segment.REST, 1.0);

    /** A burst has died down at this share of its peak. */
    private static final double END_SHARE = 0.5;

    private final SpotterClassifier classifier;
    private final Consumer<Decision> handler;
    private final Acquisition acquisition;
    private final Windowing windows;
    private final WindowStream stream;
    private final Frame quiet;
    private final List<Frame> frames;

    /** The number in the stream of the middle frame; negative until the first frame gets there. */
    private long middle;

    private long samples;
    private boolean holding;
    private long peakFrame;
    private double peakStrength;
    private Map<String, Double> answer = AT_REST;

    SpotterDecoder(SpotterClassifier classifier, Consumer<Decision> handler) {
        this.classifier = classifier;
        this.handler = handler;
        acquisition = new Acquisition(classifier.layout(), classifier.frontEnd().filter());
        windows = classifier.frontEnd().windows();
        quiet = Frame.uncorrelated(classifier.quiet());
        frames = new ArrayList<>(Collections.nCopies(2 * classifier.reach() + 1, quiet));
        middle = -1L - classifier.reach();
        stream = new WindowStream(windows, (window, number) -> advance(Frame.of(window), windows.endS(number)));
    }

    @Override
    public void accept(Block block) {
        samples += block.samples();
        stream.accept(acquisition.process(block));
    }

    @Override
    public void finish() {
        for (int waiting = classifier.reach(); waiting > 0; waiting--) {
            advance(quiet, samples / classifier.layout().rateHz());
        }
    }

    private void advance(Frame frame, double timeS) {
        frames.remove(0);
        frames.add(frame);
        if (++middle < 0) {
            return;
        }
        Span span = new Span(frames);
        double strength = span.strength();
        long age = middle - peakFrame;
        boolean judged = false;
        if (holding && age > span.peakRadius() && strength <= END_SHARE * peakStrength) {
            answer = AT_REST;
        } else if ((!holding || age >= frames.size()) && strength > classifier.gate() && span.isPeak()) {
            answer = classifier.judge(span);
            judged = true;
        } else if (!holding) {
            answer = AT_REST;
        }
        Decision decision = Decision.likeliest(timeS, windows.startS(middle), windows.endS(middle), answer);
        holding = !decision.label().equals(Segment.REST);
        if (judged) {
            peakFrame = middle;
            peakStrength = strength;
        }
        handler.accept(decision);
    }
}
