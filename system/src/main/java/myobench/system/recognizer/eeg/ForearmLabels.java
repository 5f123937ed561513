package myobench.system.recognizer.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.feature.Examples;
import myobench.system.feature.Windowing;
import myobench.system.math.Vectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Labels windows by a threshold on the EMG of each forearm, as Trejo and others do, instead of by the cue. */
final class ForearmLabels {
    private static final List<String> LABELS = List.of("left", "right");
    private static final double BIN_S = 0.02;
    private static final double USUAL_FACTOR = 3;

    /** An arm moves in about a third of the trials, so these lie within its rest and within its movements. */
    private static final double RESTING_PERCENTILE = 20;

    private static final double MOVING_PERCENTILE = 90;

    /** For each trial and arm, the mean of the rectified EMG in every bin. */
    private final List<double[][]> envelopes = new ArrayList<>();

    private final double rateHz;

    ForearmLabels(Layout layout) {
        rateHz = layout.rateHz();
    }

    /** Takes note of the next trial, if it has both forearms and a label that they can give. */
    Trial watch(Trial trial) {
        int[] left = Sites.forearm(trial.names(), 'l');
        int[] right = Sites.forearm(trial.names(), 'r');
        if (left.length > 0
                && right.length > 0
                && rateHz >= 100
                && (trial.label().equals(Segment.REST) || LABELS.contains(trial.label()))) {
            envelopes.add(new double[][] {envelope(trial.samples(), left), envelope(trial.samples(), right)});
        }
        return trial;
    }

    boolean covers(EegTrainingSet training) {
        return envelopes.size() == training.trials().size();
    }

    /** {@code features} has the vectors of each trial's windows. An arm moves above {@code factor} times its resting level. */
    Examples relabel(
            EegTrainingSet training, List<List<double[]>> features, Windowing windows, @Nullable Double factor) {
        double[] thresholds = new double[LABELS.size()];
        Arrays.setAll(thresholds, arm -> threshold(arm, factor));
        Examples examples = new Examples(EegTrainingSet.MOST_WINDOWS_PER_LABEL);
        training.labels().forEach(label -> examples.add(label, List.of()));
        for (int trial = 0; trial < features.size(); trial++) {
            for (int w = 0; w < features.get(trial).size(); w++) {
                double[] levels = new double[LABELS.size()];
                for (int arm = 0; arm < levels.length; arm++) {
                    double[] bins = envelopes.get(trial)[arm];
                    int from = (int) (windows.startS(w) / BIN_S);
                    int to = Math.min(bins.length, (int) Math.ceil(windows.endS(w) / BIN_S));
                    levels[arm] = StatUtils.mean(bins, from, to - from) / thresholds[arm];
                }
                int louder = Vectors.highest(levels);
                String label = levels[louder] > 1 ? LABELS.get(louder) : Segment.REST;
                if (training.labels().contains(label)) {
                    examples.add(label, List.<double[]>of(features.get(trial).get(w)));
                }
            }
        }
        for (int k = 0; k < training.labels().size(); k++) {
            if (examples.rows(k).isEmpty()) {
                throw new UntrainableException("the forearms' EMG marks no window as "
                        + training.labels().get(k)
                        + "; change system.eeg-svc.emgThreshold, or set it to 0 to follow the cues");
            }
        }
        return examples;
    }

    /** With no factor given, a tense arm or a faint movement lowers the usual one to the geometric mean of the two levels. */
    private double threshold(int arm, @Nullable Double factor) {
        double[] bins = envelopes.stream()
                .flatMapToDouble(arms -> Arrays.stream(arms[arm]))
                .toArray();
        double resting = StatUtils.percentile(bins, RESTING_PERCENTILE);
        return factor != null
                ? factor * resting
                : Math.min(USUAL_FACTOR * resting, Math.sqrt(resting * StatUtils.percentile(bins, MOVING_PERCENTILE)));
    }

    private double[] envelope(Block samples, int[] channels) {
        Block arm = samples.pick(channels);
        double[] first = arm.samples() == 0 ? new double[0] : arm.slice(0, 1).values();
        Arrays.setAll(arm.values(), i -> arm.values()[i] - first[i % first.length]);
        new Cascade(Biquad.bandPass(2, rateHz, 30, Math.min(150, 0.45 * rateHz)), channels.length).filter(arm);
        double[] bins = new double[(int) Math.ceil(arm.samples() / rateHz / BIN_S) + 1];
        for (int i = 0; i < arm.values().length; i++) {
            int sample = i / channels.length;
            bins[(int) (sample / rateHz / BIN_S)] += Math.abs(arm.values()[i]) / (channels.length * rateHz * BIN_S);
        }
        return Arrays.copyOf(bins, bins.length - 1);
    }
}
