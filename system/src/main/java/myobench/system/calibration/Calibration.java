package myobench.system.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.Names;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.feature.Windowing;
import myobench.system.math.Vectors;

/**
 * What a few trials say about today's signal, whatever the recognizer.
 *
 * @param wiring makes today's channels look like those of the training
 * @param signature today's patterns
 * @param trials the calibration's trials, the unlabelled ones cut and labelled by their patterns
 */
public record Calibration(double turnDeg, Wiring wiring, Signature signature, List<Trial> trials) {
    private static final int ROUNDS = 3;

    /** Each gesture differs from training in its own way too, so a gain is trusted as if this many more showed none. */
    private static final double DOUBT = 1;

    public static Calibration of(
            Layout layout, List<String> labels, Signature trained, List<Trial> trials, boolean ring) {
        if (!trained.known()) {
            throw new UntrainableException("the model has no signature to compare with; train it again");
        }
        List<CalibrationTrial> visits = trials.stream()
                .map(trial -> visit(layout, labels, trained, trial))
                .toList();
        double turn = ring ? Ring.turn(trained, visits) : 0;
        Signature turned = Ring.turned(trained, turn);
        Signature expected = turned;
        for (int round = 0; round < ROUNDS; round++) {
            expected = raised(turned, offsets(turned, group(visits, expected)));
        }
        List<List<double[]>> windows = group(visits, expected);
        if (IntStream.range(0, labels.size())
                .allMatch(k -> windows.get(k).isEmpty() || labels.get(k).equals(Segment.REST))) {
            throw new UntrainableException("the trials hold no gesture, only rest; record a few seconds of each");
        }
        List<Trial> labelled = new ArrayList<>();
        for (CalibrationTrial visit : visits) {
            labelled.addAll(cut(layout, labels, visit, visit.path(expected)));
        }
        return new Calibration(
                360 * turn / layout.channels(),
                wiring(trained, (int) Math.round(turn), windows),
                observed(expected, windows),
                labelled);
    }

    private static CalibrationTrial visit(Layout layout, List<String> labels, Signature signature, Trial trial) {
        if (!trial.label().equals(Trial.UNLABELLED) && !labels.contains(trial.label())) {
            throw new UntrainableException(
                    "training never saw the label " + trial.label() + Names.hint(trial.label(), labels));
        }
        return new CalibrationTrial(
                labels.indexOf(trial.label()),
                trial,
                Levels.amplitudes(layout, trial.samples()).stream()
                        .map(signature::levels)
                        .toList());
    }

    /** The windows of each label. */
    private static List<List<double[]>> group(List<CalibrationTrial> visits, Signature signature) {
        List<List<double[]>> windows = new ArrayList<>();
        Arrays.stream(signature.patterns()).forEach(pattern -> windows.add(new ArrayList<>()));
        for (CalibrationTrial visit : visits) {
            int[] path = visit.path(signature);
            for (int t = 0; t < path.length; t++) {
                windows.get(path[t]).add(visit.levels().get(t));
            }
        }
        return windows;
    }

    /** How much higher each channel's level is today, over the labels that were seen. */
    private static double[] offsets(Signature signature, List<List<double[]>> windows) {
        double[][] today = observed(signature, windows).patterns();
        long seen = windows.stream().filter(each -> !each.isEmpty()).count();
        double[] offsets = new double[today[0].length];
        for (int k = 0; k < today.length; k++) {
            Vectors.addScaled(
                    offsets,
                    1 / (seen + DOUBT),
                    Vectors.minus(today[k], signature.patterns()[k]));
        }
        return offsets;
    }

    /** A label that was not seen keeps the pattern that was expected. */
    private static Signature observed(Signature expected, List<List<double[]>> windows) {
        double[][] patterns = new double[windows.size()][];
        Arrays.setAll(
                patterns,
                k -> windows.get(k).isEmpty() ? expected.patterns()[k] : Vectors.percentiles(windows.get(k), 50));
        return expected.withPatterns(patterns);
    }

    private static Signature raised(Signature signature, double[] offsets) {
        double[][] patterns =
                Arrays.stream(signature.patterns()).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(patterns).forEach(pattern -> Vectors.addScaled(pattern, 1, offsets));
        return signature.withPatterns(patterns);
    }

    /** Samples cannot be interpolated between electrodes, so the wiring turns by whole ones. */
    private static Wiring wiring(Signature trained, int turn, List<List<double[]>> windows) {
        double[] offsets = offsets(Ring.turned(trained, turn), windows);
        Wiring gains = new Wiring(
                Wiring.straight(offsets.length).channels(),
                Arrays.stream(offsets).map(offset -> Math.exp(-offset)).toArray());
        return Wiring.of(IntStream.range(0, offsets.length).map(c -> Math.floorMod(c + turn, offsets.length)))
                .after(gains);
    }

    /** One trial for each run of a label, parted at the middle of the windows between runs. */
    private static List<Trial> cut(Layout layout, List<String> labels, CalibrationTrial visit, int[] path) {
        Windowing windows = Levels.windows(layout);
        Block samples = visit.trial().samples();
        List<Trial> trials = new ArrayList<>();
        int from = 0;
        for (int t = 1; t <= path.length; t++) {
            if (t == path.length || path[t] != path[t - 1]) {
                int to = t == path.length
                        ? samples.samples()
                        : (int) layout.sampleAt((windows.startS(t) + windows.endS(t - 1)) / 2);
                trials.add(new Trial(
                        labels.get(path[t - 1]),
                        samples.slice(from, to),
                        visit.trial().names(),
                        visit.trial().origin()));
                from = to;
            }
        }
        return trials;
    }
}
