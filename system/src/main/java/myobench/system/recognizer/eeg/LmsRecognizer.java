package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.documents.Key;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.feature.Examples;
import myobench.system.feature.Windowing;
import myobench.system.learning.Discriminant;
import myobench.system.math.Spatial;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The rest detector of Trejo and others: a combiner for each SVD component, frozen after training. Its output is high
 * at rest and low during movement, and LDA draws the line.
 */
public final class LmsRecognizer extends EegRecognizer {
    private static final double AHEAD_S = 0.1;
    private static final double STEP = 0.02;
    private static final int PASSES = 3;

    /** What the combiners learn to put out. */
    enum Target {
        /** Their own input 100 ms ahead, during rest alone. Only a rhythm can be foreseen so far. */
        RHYTHM,
        /** One during rest and zero otherwise, as the paper reads. */
        LEVEL
    }

    /** The keys under {@code system.eeg-lms}. */
    record Options(
            @Key(help = Sites.HELP + "motor.") List<String> sites,

            @Key(fallback = "50", min = 2, max = 2000, help = "Taps of each combiner, at about 100 Hz.")
            int taps,

            @Key(fallback = "4", min = 1, max = 64, help = "SVD components.")
            int components,

            @Key(min = 4, max = 12, help = "Approximate the components by this many electrodes. Default: use all.")
            @Nullable
            Integer electrodes,

            @Key(fallback = "rhythm", help = "Learn to foresee the EEG of rest, or to put out a level during rest.")
            Target target) {}

    record Trained(
            Inlet inlet, FilterBank bank, double[][] taps, boolean level, Windowing windows, Discriminant discriminant)
            implements EegClassifier.Linear, Transfer {
        Trained {
            bank.requireFits(inlet, windows);
            Shapes.require(taps.length > 0 && taps[0].length > 0, "taps is empty");
            Shapes.requireMatrix("taps", taps, bank.size(), taps[0].length);
            discriminant.requireFeatures(bank.size());
        }

        @Override
        public UnaryOperator<Block> filters() {
            return bank.start(inlet.output().rateHz()).andThen(new Fir(taps))::apply;
        }

        @Override
        public double[] features(Block window) {
            return measured(level, window);
        }

        @Override
        public Map<String, List<Response>> responses() {
            return Map.of(
                    "LMS combiners of " + taps[0].length + " taps",
                    IntStream.range(0, Math.min(4, taps.length))
                            .mapToObj(k -> Response.of(
                                    "component " + (k + 1),
                                    taps[k],
                                    inlet.output().rateHz()))
                            .toList());
        }
    }

    /** For {@link java.util.ServiceLoader}. */
    public LmsRecognizer() {
        super(
                "eeg-lms",
                "EEG: adaptive linear combiners on SVD components, as a detector of rest.",
                Options.class,
                Trained.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Options options = settings.options(Options.class);
        EegTrainingSet training =
                EegTrainingSet.of(layout, trials, names -> Sites.choose(options.sites(), "motor", names, name()), 100);
        if (!training.labels().contains(Segment.REST)) {
            throw new UntrainableException("it detects rest, and so needs trials with the label rest");
        }
        boolean level = options.target() == Target.LEVEL;
        double rateHz = training.inlet().output().rateHz();
        Components components = Components.of(
                training, level ? Band.WIDE : Band.MOTOR, options.components(), options.electrodes(), !level);
        FilterBank bank =
                new FilterBank(List.of(level ? Band.WIDE : new Band(4, 30)), List.<double[][]>of(components.weights()));
        List<Trial> inputs = training.trials().stream()
                .filter(trial -> level || trial.label().equals(Segment.REST))
                .map(trial -> new Trial(trial.label(), bank.start(rateHz).apply(trial.samples())))
                .toList();
        int ahead = level ? 0 : (int) Math.round(AHEAD_S * rateHz);
        double[][] taps = new double[bank.size()][];
        Arrays.setAll(taps, k -> adapt(inputs, k, options.taps(), ahead));
        Windowing windows = training.inlet().windows(settings, bank.size());
        // A long combiner remembers more than one trial, so they pass through it one after another, as in use.
        Fir combiners = new Fir(taps);
        Examples examples = training.examples(
                () -> bank.start(rateHz).andThen(combiners)::apply, windows, window -> measured(level, window));
        return new Trained(training.inlet(), bank, taps, level, windows, Discriminant.shrunk(examples));
    }

    /** With {@code ahead} at zero, the target is the level. */
    private static double[] adapt(List<Trial> trials, int component, int taps, int ahead) {
        List<double[]> signals =
                trials.stream().map(trial -> trial.samples().channel(component)).toList();
        double power = signals.stream()
                .flatMapToDouble(Arrays::stream)
                .map(x -> x * x)
                .average()
                .orElse(0);
        Combiner combiner = new Combiner(taps, STEP);
        for (int i = 0; i < PASSES * signals.size(); i++) {
            double[] signal = signals.get(i % signals.size());
            double level = trials.get(i % signals.size()).label().equals(Segment.REST) ? 1 : 0;
            for (int n = 0; n + ahead < signal.length; n++) {
                combiner.push(signal[n]);
                combiner.adapt(ahead == 0 ? level : signal[n + ahead], power);
            }
        }
        return combiner.weights();
    }

    private static double[] measured(boolean level, Block window) {
        return level
                ? IntStream.range(0, window.channels())
                        .mapToDouble(c -> StatUtils.mean(window.channel(c)))
                        .toArray()
                : Spatial.logPowers(window);
    }
}
