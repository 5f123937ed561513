package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import myobench.system.feature.Windowing;
import myobench.system.learning.Discriminant;
import myobench.system.math.Spatial;

/** One measure of synchrony over each motor cortex, as in the gauge and the rover of Trejo and others, then LDA. */
public final class RhythmRecognizer extends EegRecognizer {
    /** Without the slow waves that would swamp every measure of shape. */
    private static final Band BAND = new Band(4, 30);

    private static final double LONGEST_LAG_S = 0.2;

    /** How synchrony is measured. */
    public enum Measure {
        MU_FILTER,
        COARSE_ENTROPY_RATE,
        GAUSSIAN_ENTROPY_RATE,
        SPECTRAL_ENTROPY,
        WAVELET_ENTROPY
    }

    /** The keys under {@code system.eeg-rhythm}. */
    record Options(
            @Key(help = Sites.HELP + "scalp; of them it takes C3 and C4, less their neighbours.")
            List<String> sites,

            @Key(fallback = "mu-filter", help = "Power behind a narrow filter on the mu peak, or an entropy.")
            Measure measure) {}

    record Trained(
            Inlet inlet, FilterBank bank, String measure, MuPeak peak, Windowing windows, Discriminant discriminant)
            implements EegClassifier.Linear {
        Trained {
            Names.constant("measure", measure, Measure.class);
            bank.requireFits(inlet, windows);
            discriminant.requireFeatures(bank.size());
        }

        @Override
        public UnaryOperator<Block> filters() {
            return stage(
                    bank,
                    Names.constant("measure", measure, Measure.class),
                    peak,
                    inlet.output().rateHz());
        }

        @Override
        public double[] features(Block window) {
            return measured(
                    Names.constant("measure", measure, Measure.class),
                    window,
                    inlet.output().rateHz());
        }
    }

    /** For {@link java.util.ServiceLoader}. */
    public RhythmRecognizer() {
        super(
                "eeg-rhythm",
                "EEG: a narrow filter on the subject's mu peak, or one of four entropies, at C3 and C4.",
                Options.class,
                Trained.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Options options = settings.options(Options.class);
        EegTrainingSet training = EegTrainingSet.of(
                layout, trials, names -> near(Sites.choose(options.sites(), "scalp", names, name()), names), 100);
        double rateHz = training.inlet().output().rateHz();
        double[][] laplacians = Sites.laplacians(training.names());
        FilterBank bank = new FilterBank(List.of(BAND), List.<double[][]>of(laplacians));
        Windowing windows = training.inlet().windows(settings, bank.size());
        boolean rests = training.labels().contains(Segment.REST);
        List<Block> resting = training.trials().stream()
                .filter(trial -> (!rests || trial.label().equals(Segment.REST))
                        && trial.samples().samples() >= windows.lengthSamples())
                .map(trial -> Spatial.mix(laplacians, trial.samples()))
                .toList();
        if (resting.isEmpty()) {
            throw windows.tooLongFor(rests ? Segment.REST : training.labels().get(0));
        }
        MuPeak peak = MuPeak.of(MuPeak.spectrum(resting, rateHz));
        Examples examples = training.examples(
                () -> stage(bank, options.measure(), peak, rateHz),
                windows,
                window -> measured(options.measure(), window, rateHz));
        return new Trained(
                training.inlet(), bank, Names.of(options.measure()), peak, windows, Discriminant.shrunk(examples));
    }

    /** Those of the chosen channels that the Laplacians use. */
    private static int[] near(int[] chosen, List<String> names) {
        double[][] weights =
                Sites.laplacians(Arrays.stream(chosen).mapToObj(names::get).toList());
        return Arrays.stream(new Components(weights, 1).channelsUsed())
                .map(i -> chosen[i])
                .toArray();
    }

    private static UnaryOperator<Block> stage(FilterBank bank, Measure measure, MuPeak peak, double rateHz) {
        UnaryOperator<Block> wide = bank.start(rateHz);
        if (measure != Measure.MU_FILTER) {
            return wide;
        }
        Fir narrow = new Fir(Collections.nCopies(bank.size(), Fir.narrow(peak.centreHz(), rateHz))
                .toArray(double[][]::new));
        return block -> narrow.apply(wide.apply(block));
    }

    private static double[] measured(Measure measure, Block window, double rateHz) {
        int lags = (int) Math.min(LONGEST_LAG_S * rateHz, window.samples() / 2.0);
        return switch (measure) {
            case MU_FILTER -> Spatial.logPowers(window);
            case COARSE_ENTROPY_RATE -> each(window, signal -> Entropies.coarseGrainedRate(signal, lags));
            case GAUSSIAN_ENTROPY_RATE ->
                each(window, signal -> Entropies.gaussianRate(Entropies.periodogram(signal, rateHz, BAND)));
            case SPECTRAL_ENTROPY ->
                each(window, signal -> Entropies.shannon(Entropies.periodogram(signal, rateHz, BAND)));
            case WAVELET_ENTROPY -> each(window, Entropies::wavelet);
        };
    }

    private static double[] each(Block window, ToDoubleFunction<double[]> measure) {
        return IntStream.range(0, window.channels())
                .mapToDouble(c -> measure.applyAsDouble(window.channel(c)))
                .toArray();
    }
}
