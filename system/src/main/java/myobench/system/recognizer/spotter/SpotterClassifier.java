package myobench.system.recognizer.spotter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.Shapes;
import myobench.system.feature.FrontEnd;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * What the {@code spotter} recognizer has learnt.
 *
 * @param frontEnd each of its windows gives one frame
 * @param reach the number of frames on each side of a peak that a burst is judged by
 * @param quiet each channel's power before the start of a stream and after its end
 * @param scale the strength of a typical gesture
 * @param gate the strength below which no burst is a gesture
 * @param likeness has a score for each label but rest, in their order
 * @param threshold the score at which a gesture is as probable as rest
 */
record SpotterClassifier(
        FrontEnd frontEnd,
        List<String> labels,
        int reach,
        double[] quiet,
        double scale,
        double gate,
        Likeness likeness,
        double threshold)
        implements Classifier {
    /** Keeps the ratio of any signal to the scale finite. */
    static final double LEAST_SCALE = 1e-60;

    /** Above half the longest window at a step of one millisecond. */
    private static final int MOST_REACH = 10_000;

    /** A score that is higher by this much is e times as probable. */
    private static final double TEMPERATURE = 0.1;

    /** A trial may be mostly rest around one short burst. */
    private static final double GESTURE_SHARE = 0.1;

    SpotterClassifier {
        int channels = frontEnd.layout().channels();
        Shapes.require(reach >= 1 && reach <= MOST_REACH, "reach must be 1 to " + MOST_REACH);
        Shapes.requireLength("quiet", quiet, channels);
        Shapes.require(scale >= LEAST_SCALE && StatUtils.min(quiet) >= 0, "scale and quiet must be positive");
        Shapes.requireMatrix(
                "examples", likeness.examples(), likeness.examples().length, Span.featureCount(reach, channels));
        Shapes.require(likeness.weights().length == gestures(labels).size(), "weights needs a row for each gesture");
    }

    @Override
    public Layout layout() {
        return frontEnd.layout();
    }

    @Override
    public Decoder start(Consumer<Decision> handler) {
        return new SpotterDecoder(this, handler);
    }

    @Override
    public int inARow() {
        return 1;
    }

    @Override
    public double gestureShare() {
        return GESTURE_SHARE;
    }

    @Override
    public boolean findsOnsets() {
        return true;
    }

    /** The probability of each gesture and of rest, for the burst that peaks in the middle of a span. */
    Map<String, Double> judge(Span burst) {
        List<String> answers = new ArrayList<>(gestures(labels));
        answers.add(Segment.REST);
        double[] scores = Vectors.join(likeness.scores(burst.features(scale)), new double[] {threshold});
        return Decision.posteriors(answers, Vectors.softmax(MathArrays.scale(1 / TEMPERATURE, scores)));
    }

    private static List<String> gestures(List<String> labels) {
        return labels.stream().filter(label -> !label.equals(Segment.REST)).toList();
    }
}
