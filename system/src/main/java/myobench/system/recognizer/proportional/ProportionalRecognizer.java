package myobench.system.recognizer.proportional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.filter.Biquad;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.Trial;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.Examples;
import myobench.system.feature.FrontEnd;
import myobench.system.math.Vectors;
import myobench.system.recognizer.BuiltInRecognizer;
import org.apache.commons.math3.util.MathArrays;

/** Regression from envelopes to continuous targets. Given labels instead, it learns how strongly each gesture is made. */
public final class ProportionalRecognizer extends BuiltInRecognizer {

    /** The smoothers' time constants, in windows. */
    private static final double[] TIME_CONSTANTS = {0.25, 0.8};

    private static final double HIGH_PASS_HZ = 20;

    /** A slow armband folds the EMG down over its whole band, so the corner is at most this share of the rate. */
    private static final double HIGH_PASS_SHARE = 0.01;

    private static final int MOST_WINDOWS = 12_000;
    private static final int MOST_PER_LABEL = 1000;

    /** How far an output may go beyond the training's range, as a share of that. */
    private static final double HEADROOM = 0.25;

    /** For {@link java.util.ServiceLoader}. */
    public ProportionalRecognizer() {
        super(
                "proportional",
                "Continuous values for several degrees of freedom at once, by ridge regression on envelopes.",
                null,
                ProportionalModel.class);
    }

    @Override
    public boolean learnsTargets() {
        return true;
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        double rateHz = Acquisition.output(layout).rateHz();
        FrontEnd frontEnd = FrontEnd.of(
                layout, List.of(Biquad.highPass(rateHz, Math.min(HIGH_PASS_HZ, HIGH_PASS_SHARE * rateHz))), settings);
        Iterator<Trial> remaining = trials.iterator();
        Shapes.require(remaining.hasNext(), "there are no trials");
        Trial first = remaining.next();
        List<String> targets = first.targets().names();
        double[] timeConstantsS = MathArrays.scale(frontEnd.windows().endS(0), TIME_CONSTANTS);
        Examples examples = new Examples(targets.isEmpty() ? MOST_PER_LABEL : MOST_WINDOWS);
        Consumer<Trial> add = trial -> examples.add(trial.label(), windows(frontEnd, timeConstantsS, trial));
        add.accept(first);
        remaining.forEachRemaining(add);

        List<Examples.Row> rows = examples.requireAll(frontEnd.windows()).rows();
        List<String> labels = targets.isEmpty() ? examples.labels() : List.of();
        int size = Envelopes.size(frontEnd, timeConstantsS);
        List<double[]> inputs =
                rows.stream().map(row -> Arrays.copyOf(row.vector(), size)).toList();
        List<double[]> outputs = rows.stream()
                .map(row -> targets.isEmpty()
                        ? IntStream.range(0, labels.size())
                                .mapToDouble(k -> k == row.label() ? 1 : 0)
                                .toArray()
                        : Arrays.copyOfRange(row.vector(), size, row.vector().length))
                .toList();
        Basis basis = Basis.of(inputs, seed);
        double[] lowest = Vectors.percentiles(outputs, 0.5);
        double[] highest = Vectors.percentiles(outputs, 100);
        for (int k = 0; k < lowest.length; k++) {
            double headroom = HEADROOM * (highest[k] - lowest[k]);
            // What does not go below 0, such as a force, has its rest at the low end, and there is nothing under that.
            lowest[k] -= lowest[k] < 0 ? headroom : 0;
            highest[k] += headroom;
        }
        return new ProportionalModel(
                frontEnd,
                timeConstantsS,
                labels,
                targets,
                basis,
                RidgeFit.weights(basis, inputs, outputs, frontEnd.windows().startS(1)),
                lowest,
                highest);
    }

    /** Each window's inputs, followed by the targets at its last sample if there are any. */
    private static List<double[]> windows(FrontEnd frontEnd, double[] timeConstantsS, Trial trial) {
        List<double[]> windows = new ArrayList<>();
        new Envelopes(frontEnd, timeConstantsS, (input, number) -> {
                    long end = Math.min(
                            trial.samples().samples(),
                            frontEnd.layout().sampleAt(frontEnd.windows().endS(number)));
                    windows.add(
                            trial.hasTargets()
                                    ? Vectors.join(input, trial.targets().at((int) end - 1))
                                    : input);
                })
                .accept(trial.samples());
        return windows;
    }
}
