package myobench.system.recognizer.lda;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.filter.Biquad;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.Examples;
import myobench.system.feature.Feature;
import myobench.system.feature.FrontEnd;
import myobench.system.feature.Windowing;
import myobench.system.learning.Discriminant;
import myobench.system.learning.MutualInformation;
import myobench.system.learning.Scatter;
import myobench.system.recognizer.BuiltInRecognizer;

/** The field's baseline: linear discriminant analysis of Hudgins features, with priors from the training windows. */
public final class LdaRecognizer extends BuiltInRecognizer {
    private static final int MOST_PER_LABEL = 2000;
    private static final double RIDGE = 1e-8;

    /** Their covariance takes 100 MB, and its cost in time grows with the cube of their number. */
    private static final int MOST_FEATURES = 5000;

    /** For {@link java.util.ServiceLoader}. */
    public LdaRecognizer() {
        super(
                "lda",
                "Linear discriminant analysis of MAV, ZC, SSC and WL: the field's baseline.",
                LdaOptions.class,
                LdaClassifier.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        LdaOptions options = settings.options(LdaOptions.class);
        List<FrontEnd> frontEnds = Stream.ofNullable(options.highPassHz())
                .map(cornerHz -> frontEnd(layout, cornerHz, settings))
                .toList();
        Windowing windows = frontEnds.isEmpty()
                ? Windowing.of(layout, settings)
                : frontEnds.get(0).windows();
        int size = Feature.count(options.features(), layout.channels());
        Integer keep = options.keepFeatures();
        if (keep != null && keep > size) {
            throw new UntrainableException("system.lda.keepFeatures is " + keep + ", but there are only " + size);
        }
        if (size > MOST_FEATURES) {
            throw new UntrainableException("system.lda.features gives " + size + " values on " + layout.channels()
                    + " channels; expected at most " + MOST_FEATURES + ", so choose fewer features or channels");
        }
        Scatter scatter = new Scatter(size);
        Examples examples = new Examples(keep == null ? 2 : MOST_PER_LABEL);
        for (Trial trial : trials) {
            Block signal =
                    frontEnds.isEmpty() ? trial.samples() : frontEnds.get(0).acquire(trial.samples());
            List<double[]> vectors = windows.features(signal, window -> Feature.extract(options.features(), window));
            vectors.forEach(vector -> scatter.add(trial.label(), vector));
            examples.add(trial.label(), vectors);
        }
        List<String> labels = examples.requireAll(windows).labels();
        if (keep != null) {
            scatter.keepOnly(MutualInformation.select(examples.rows(), keep));
        }
        Discriminant fitted = scatter.discriminant(labels, RIDGE);
        List<String> features = options.features().stream().map(Names::of).toList();
        return new LdaClassifier(windows, frontEnds, features, labels, fitted.weights(), fitted.biases());
    }

    private static FrontEnd frontEnd(Layout layout, double cornerHz, Settings settings) {
        double rateHz = Acquisition.output(layout).rateHz();
        if (cornerHz >= rateHz / 2) {
            throw new UntrainableException("system.lda.highPassHz is " + Numbers.plain(cornerHz)
                    + "; expected less than half the rate of " + Numbers.plain(rateHz) + " Hz");
        }
        return FrontEnd.of(layout, List.of(Biquad.highPass(rateHz, cornerHz)), settings);
    }

    @Override
    public Map<String, Object> usualParameters() {
        return Map.of("features", Feature.HUDGINS, "frontEnds", List.of());
    }
}
