package myobench.system.recognizer.hmm;

import java.util.List;
import java.util.function.Consumer;
import myobench.signals.Layout;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.activity.Streams;
import myobench.system.feature.Windowing;

/**
 * What the {@code hmm} recognizer has learnt.
 *
 * @param layout the signal before acquisition
 * @param windows the moving averages, after acquisition; each gives one frame
 * @param segmentFrames the number of frames that a model scores at once
 * @param fromOnset whether a segment starts at the onset and its answer holds until the offset, as in the short form
 * @param models one for each label
 */
record HmmClassifier(
        Layout layout,
        Streams streams,
        Windowing windows,
        int segmentFrames,
        boolean fromOnset,
        Onset onset,
        double[][] whitening,
        List<String> labels,
        List<Hmm> models)
        implements Classifier {
    /** A trial may be mostly rest around one short stroke. */
    private static final double GESTURE_SHARE = 0.2;

    /** Above the longest segment at a step of one sample. */
    private static final int MOST_FRAMES = 10_000;

    HmmClassifier {
        int channels = windows.layout().channels();
        Shapes.require(windows.layout().equals(streams.output(layout)), "windows does not fit layout");
        Shapes.require(segmentFrames >= 1 && segmentFrames <= MOST_FRAMES, "segmentFrames must be 1 to " + MOST_FRAMES);
        Shapes.requireLength("rest", onset.rest(), channels);
        Shapes.requireMatrix("whitening", whitening, channels, channels);
        Shapes.require(
                models.size() == labels.size(), "it has " + models.size() + " models for " + labels.size() + " labels");
        models.forEach(model -> Shapes.requireLength("a row of means", model.means()[0], channels));
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        return new HmmDecoder(this, handler);
    }

    @Override
    public int inARow() {
        return 5;
    }

    @Override
    public double gestureShare() {
        return GESTURE_SHARE;
    }
}
