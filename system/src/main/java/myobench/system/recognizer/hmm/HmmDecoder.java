package myobench.system.recognizer.hmm;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import myobench.signals.Block;
import myobench.signals.Segment;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.feature.TimeDomain;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import myobench.system.math.Vectors;

/**
 * Slides a segment along the stream, and at each step labels one frame of it: the middle one, or in the short form the
 * first. Inactive frames, and those beyond the ends of the stream, all count as the same rest frame.
 */
final class HmmDecoder implements Decoder {
    private static final Map<String, Double> AT_REST = Map.of(Segment.REST, 1.0);

    private final HmmClassifier classifier;
    private final Consumer<Decision> handler;
    private final UnaryOperator<Block> acquisition;
    private final WindowStream windows;
    private final List<Emissions> emissions;
    private final List<Trellis> trellises;

    /** By model, frame of the segment and state. A frame is scored once, as it arrives. */
    private final double[][][] logDensities;

    /** By model and state. */
    private final double[][] restDensities;

    private final boolean[] active;
    private final int focus;

    /** The number in the stream of the frame at {@link #focus}; negative until the first frame gets there. */
    private long focused;

    private long samples;
    private boolean holding;
    private Map<String, Double> answer = AT_REST;

    HmmDecoder(HmmClassifier classifier, Consumer<Decision> handler) {
        this.classifier = classifier;
        this.handler = handler;
        int length = classifier.segmentFrames();
        acquisition = classifier.streams().start(classifier.layout());
        emissions = classifier.models().stream().map(Emissions::new).toList();
        trellises = classifier.models().stream().map(Trellis::new).toList();
        restDensities = score(new double[classifier.windows().layout().channels()]);
        logDensities = Arrays.stream(restDensities)
                .map(rest -> Collections.nCopies(length, rest).toArray(double[][]::new))
                .toArray(double[][][]::new);
        active = new boolean[length];
        focus = classifier.fromOnset() ? 0 : length / 2;
        focused = (long) focus - length;
        windows = new WindowStream(classifier.windows(), this::take);
    }

    @Override
    public void accept(Block block) {
        samples += block.samples();
        windows.accept(acquisition.apply(block));
    }

    @Override
    public void finish() {
        for (int waiting = active.length - 1 - focus; waiting > 0; waiting--) {
            advance(false, restDensities, samples / classifier.layout().rateHz());
        }
    }

    private void take(Block window, long number) {
        double[] averages = TimeDomain.mav(window);
        Onset onset = classifier.onset();
        boolean isActive = onset.active(averages, active[active.length - 1]);
        double[][] densities =
                isActive ? score(Vectors.times(classifier.whitening(), onset.compress(averages))) : restDensities;
        advance(isActive, densities, classifier.windows().endS(number));
    }

    private double[][] score(double[] frame) {
        return emissions.stream().map(model -> model.at(frame).logStates()).toArray(double[][]::new);
    }

    private void advance(boolean isActive, double[][] densities, double timeS) {
        int last = active.length - 1;
        System.arraycopy(active, 1, active, 0, last);
        active[last] = isActive;
        for (int k = 0; k < densities.length; k++) {
            System.arraycopy(logDensities[k], 1, logDensities[k], 0, last);
            logDensities[k][last] = densities[k];
        }
        if (++focused >= 0) {
            answer = decide();
            Windowing frames = classifier.windows();
            handler.accept(Decision.likeliest(timeS, frames.startS(focused), frames.endS(focused), answer));
        }
    }

    /** Frames overlap and are far from independent, so the probabilities come from the mean score of a frame. */
    private Map<String, Double> decide() {
        if (!active[focus]) {
            holding = false;
            return AT_REST;
        }
        if (holding) {
            return answer;
        }
        double[] scores = new double[trellises.size()];
        Arrays.setAll(scores, k -> trellises.get(k).viterbi(logDensities[k]) / active.length);
        holding = classifier.fromOnset()
                && !classifier.labels().get(Vectors.highest(scores)).equals(Segment.REST);
        return Decision.posteriors(classifier.labels(), Vectors.softmax(scores));
    }
}
