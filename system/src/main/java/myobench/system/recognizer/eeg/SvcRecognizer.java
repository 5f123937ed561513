package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import myobench.documents.Key;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Shapes;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import myobench.system.feature.Windowing;
import myobench.system.math.Spatial;
import myobench.system.math.Symmetric;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The typing classifier of Trejo and others: a linear one-against-one SVC on windows of eight SVD components. */
public final class SvcRecognizer extends EegRecognizer {
    /** What the SVC is given. */
    enum Input {
        /** The components' powers and cross-powers from 8 to 14 and from 14 to 30 Hz, as a matrix logarithm. */
        BAND_POWER,
        /** The waveforms themselves at about 60 Hz, as printed. A linear rule cannot see their power. */
        SAMPLES
    }

    /** The keys under {@code system.eeg-svc}. */
    record Options(
            @Key(help = Sites.HELP + "motor for band power, scalp for samples.")
            List<String> sites,

            @Key(
                    fallback = "band-power",
                    help = "The power of the mu and beta rhythms, or the samples, as in the paper.")
            Input input,

            @Key(fallback = "8", min = 1, max = 64, help = "SVD components.")
            int components,

            @Key(min = 4, max = 12, help = "Approximate the components by this many electrodes. Default: use all.")
            @Nullable
            Integer electrodes,

            @Key(
                    fallback = "0.05",
                    min = 1e-6,
                    max = 1e6,
                    help = "The SVC's cost of an error, times the number of features.")
            double cost,

            @Key(
                    min = 0,
                    max = 1000,
                    help =
                            "With channels EMG L1 and EMG R1, a window trains as movement above this multiple of an arm's rest; 0 follows the cues. Default: 3, or halfway to a faint movement.")
            @Nullable
            Double emgThreshold) {}

    record Trained(Inlet inlet, FilterBank bank, boolean samples, Windowing windows, PairwiseSvc svc)
            implements EegClassifier, Transfer {
        Trained {
            bank.requireFits(inlet, windows);
            int components = bank.weights().get(0).length;
            Shapes.requireLength(
                    "a row of weights",
                    svc.weights()[0],
                    components * (samples ? windows.lengthSamples() : components + 1));
        }

        @Override
        public List<String> labels() {
            return svc.labels();
        }

        @Override
        public double[] scores(Block window) {
            return svc.scores(features(samples, window));
        }

        @Override
        public Map<String, List<Response>> responses() {
            Map<String, List<Response>> responses = new LinkedHashMap<>();
            List<int[]> pairs = samples ? PairwiseSvc.pairs(labels().size()) : List.of();
            for (int p = 0; p < pairs.size(); p++) {
                Block taps = new Block(bank.size(), svc.weights()[p]);
                responses.put(
                        "SVC of " + labels().get(pairs.get(p)[0]) + " against " + labels().get(pairs.get(p)[1]),
                        IntStream.range(0, Math.min(4, bank.size()))
                                .mapToObj(k -> Response.of(
                                        "component " + (k + 1),
                                        taps.channel(k),
                                        inlet.output().rateHz()))
                                .toList());
            }
            return responses;
        }
    }

    /** For {@link java.util.ServiceLoader}. */
    public SvcRecognizer() {
        super("eeg-svc", "EEG: a linear one-against-one SVC on eight SVD components.", Options.class, Trained.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Options options = settings.options(Options.class);
        boolean samples = options.input() == Input.SAMPLES;
        ForearmLabels forearms = new ForearmLabels(layout);
        EegTrainingSet training = EegTrainingSet.of(
                layout,
                () -> StreamSupport.stream(trials.spliterator(), false)
                        .map(forearms::watch)
                        .iterator(),
                names -> Sites.choose(options.sites(), samples ? "scalp" : "motor", names, name()),
                samples ? 60 : 100);
        List<Band> bands = samples ? List.of(Band.WIDE) : List.of(Band.MU, Band.BETA);
        double[][] weights = Components.of(
                        training,
                        samples ? Band.WIDE : Band.MOTOR,
                        options.components(),
                        options.electrodes(),
                        !samples)
                .weights();
        FilterBank bank = new FilterBank(
                bands,
                bands.stream().map(band -> levelled(weights, training, band)).toList());
        double rateHz = training.inlet().output().rateHz();
        Windowing windows = training.inlet().windows(settings, bank.size());
        Examples examples = training.examples(() -> bank.start(rateHz), windows, window -> features(samples, window));
        if ((options.emgThreshold() == null || options.emgThreshold() > 0) && forearms.covers(training)) {
            List<List<double[]>> features = training.trials().stream()
                    .map(trial -> windows.features(
                            bank.start(rateHz).apply(trial.samples()), window -> features(samples, window)))
                    .toList();
            examples = forearms.relabel(training, features, windows, options.emgThreshold());
        }
        return new Trained(training.inlet(), bank, samples, windows, PairwiseSvc.fit(examples, options.cost()));
    }

    /** Scales each component to a power of one in a band. */
    private static double[][] levelled(double[][] weights, EegTrainingSet training, Band band) {
        double[][] covariance = Spatial.covariance(training.filtered(band).stream()
                .map(block -> Spatial.mix(weights, block))
                .toList());
        double least = Math.max(Double.MIN_NORMAL, 1e-9 * covariance[0][0]);
        return IntStream.range(0, weights.length)
                .mapToObj(k ->
                        MathArrays.scale(covariance[k][k] > least ? 1 / Math.sqrt(covariance[k][k]) : 0, weights[k]))
                .toArray(double[][]::new);
    }

    /**
     * Powers alone would not do: the two hemispheres' rhythms come out of the SVD as their sum and their difference,
     * whose powers are the same for either hand.
     */
    private static double[] features(boolean samples, Block window) {
        if (samples) {
            return window.values().clone();
        }
        int size = window.channels() / 2;
        DoubleStream.Builder features = DoubleStream.builder();
        for (int first : new int[] {0, size}) {
            Block band = window.pick(IntStream.range(first, first + size).toArray());
            double[][] logarithm =
                    Symmetric.of(Spatial.covariance(List.of(band))).apply(power -> Math.log(Math.max(0, power) + 1e-4));
            IntStream.range(0, size)
                    .forEach(i -> Arrays.stream(logarithm[i], i, size).forEach(features));
        }
        return features.build().toArray();
    }
}
