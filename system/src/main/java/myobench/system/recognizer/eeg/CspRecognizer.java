package myobench.system.recognizer.eeg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Key;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.Examples;
import myobench.system.feature.WindowStream;
import myobench.system.feature.Windowing;
import myobench.system.learning.Discriminant;
import myobench.system.math.Spatial;
import myobench.system.math.Symmetric;
import myobench.system.math.Vectors;
import org.ejml.simple.SimpleMatrix;

/** Common spatial patterns in a bank of bands, then LDA of their log powers: the field's baseline for motor EEG. */
public final class CspRecognizer extends EegRecognizer {
    /** The share of the mean variance that is added to each channel's, so that a dead or doubled one does no harm. */
    private static final double RIDGE = 1e-3;

    /** The keys under {@code system.eeg-csp}. */
    record Options(
            @Key(help = Sites.HELP + "motor, the 21 places from FC5 to CP6.")
            List<String> sites,

            @Key(fallback = "4", min = 1, max = 32, help = "Spatial filters for each band and label.")
            int filters,

            @Key(
                    fallback = "bank",
                    help = "8-14, 14-30 and 8-30 Hz, with Laplacians at C3 and C4; or plain CSP at 8-30 Hz.")
            Bands bands) {}

    enum Bands {
        BANK,
        SINGLE
    }

    record Trained(Inlet inlet, FilterBank bank, Windowing windows, Discriminant discriminant)
            implements EegClassifier.Linear {
        Trained {
            bank.requireFits(inlet, windows);
            discriminant.requireFeatures(bank.size());
        }

        @Override
        public double[] features(Block window) {
            return Spatial.logPowers(window);
        }
    }

    /** For {@link java.util.ServiceLoader}. */
    public CspRecognizer() {
        super(
                "eeg-csp",
                "EEG: common spatial patterns of the mu and beta rhythms, with LDA.",
                Options.class,
                Trained.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Options options = settings.options(Options.class);
        EegTrainingSet training =
                EegTrainingSet.of(layout, trials, names -> Sites.choose(options.sites(), "motor", names, name()), 100);
        Inlet inlet = training.inlet();
        List<Band> bands =
                options.bands() == Bands.BANK ? List.of(Band.MU, Band.BETA, Band.MOTOR) : List.of(Band.MOTOR);
        Windowing plain = inlet.windows(settings, inlet.channels().length);
        // Filters learnt from a few dozen trials are unsteady; these two rest on anatomy alone.
        double[][] fixed = options.bands() == Bands.BANK ? Sites.overTheHands(training.names()) : new double[0][];
        FilterBank bank = new FilterBank(
                bands,
                bands.stream()
                        .map(band -> patterns(covariances(training, band, plain), options.filters()))
                        .map(learnt -> Stream.concat(Stream.of(learnt), Stream.of(fixed))
                                .toArray(double[][]::new))
                        .toList());
        Windowing windows = inlet.windows(settings, bank.size());
        Examples examples = training.examples(() -> bank.start(inlet.output().rateHz()), windows, Spatial::logPowers);
        return new Trained(inlet, bank, windows, Discriminant.shrunk(examples));
    }

    /** Each label's mean covariance. Every window counts alike, however loud, so that no artefact takes over. */
    private static List<SimpleMatrix> covariances(EegTrainingSet training, Band band, Windowing windows) {
        List<Block> filtered = training.filtered(band);
        int size = windows.layout().channels();
        List<SimpleMatrix> means = new ArrayList<>();
        for (String label : training.labels()) {
            SimpleMatrix sum = new SimpleMatrix(size, size);
            for (int i = 0; i < filtered.size(); i++) {
                if (training.trials().get(i).label().equals(label)) {
                    new WindowStream(
                                    windows,
                                    (window, number) -> sum.setTo(
                                            sum.plus(unitTrace(new SimpleMatrix(Spatial.covariance(List.of(window)))))))
                            .accept(filtered.get(i));
                }
            }
            means.add(unitTrace(sum).plus(RIDGE / size, SimpleMatrix.identity(size)));
        }
        return means;
    }

    private static SimpleMatrix unitTrace(SimpleMatrix matrix) {
        return matrix.trace() > 0 ? matrix.divide(matrix.trace()) : matrix;
    }

    /**
     * For each label against the mean of the others, the filters whose variance differs most between the two. With two
     * labels, both give the same filters.
     */
    static double[][] patterns(List<SimpleMatrix> covariances, int count) {
        SimpleMatrix all = covariances.stream().reduce(SimpleMatrix::plus).orElseThrow();
        List<double[]> filters = new ArrayList<>();
        for (SimpleMatrix own : covariances.size() == 2 ? covariances.subList(0, 1) : covariances) {
            SimpleMatrix both = own.plus(all.minus(own).divide(covariances.size() - 1.0));
            SimpleMatrix whitening =
                    new SimpleMatrix(Symmetric.of(both.toArray2()).inverseRoot());
            Symmetric shares = Symmetric.of(whitening.mult(own).mult(whitening).toArray2());
            IntStream.range(0, shares.values().length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -Math.abs(shares.values()[k] - 0.5)))
                    .limit(count)
                    .forEach(k -> filters.add(Vectors.times(whitening.toArray2(), shares.axes()[k])));
        }
        return filters.toArray(double[][]::new);
    }
}
