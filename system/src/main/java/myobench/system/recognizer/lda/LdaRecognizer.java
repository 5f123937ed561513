package myobench.system.recognizer.lda;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import myobench.documents.Names;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Recognizer;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.feature.Examples;
import myobench.system.feature.Feature;
import myobench.system.feature.Windowing;
import myobench.system.math.MutualInformation;
import myobench.system.math.Scatter;
import myobench.system.math.Vectors;
import org.ejml.simple.SimpleMatrix;

/** The field's baseline: linear discriminant analysis of Hudgins features, with priors from the training windows. */
public final class LdaRecognizer implements Recognizer {
    private static final int MOST_PER_LABEL = 2000;
    private static final double RIDGE = 1e-8;

    /** For {@link java.util.ServiceLoader}. */
    public LdaRecognizer() {}

    @Override
    public String name() {
        return "lda";
    }

    @Override
    public String summary() {
        return "Linear discriminant analysis of MAV, ZC, SSC and WL: the field's baseline.";
    }

    @Override
    public Optional<Class<?>> optionsType() {
        return Optional.of(LdaOptions.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        LdaOptions options = settings.options(LdaOptions.class);
        Windowing windows = Windowing.of(layout, settings);
        int size = Feature.count(options.features(), layout.channels());
        Integer keep = options.keepFeatures();
        if (keep != null && keep > size) {
            throw new UntrainableException("system.lda.keepFeatures is " + keep + ", but there are only " + size);
        }
        Scatter scatter = new Scatter(size);
        Examples examples = new Examples(keep == null ? 2 : MOST_PER_LABEL);
        for (Trial trial : trials) {
            List<double[]> vectors =
                    windows.features(trial.samples(), window -> Feature.extract(options.features(), window));
            vectors.forEach(vector -> scatter.add(trial.label(), vector));
            examples.add(trial.label(), vectors);
        }
        List<String> labels = examples.requireAll(windows).labels();
        if (keep != null) {
            scatter.keepOnly(MutualInformation.select(examples.rows(), keep));
        }
        return discriminants(windows, options.features(), labels, scatter);
    }

    @Override
    public Class<? extends Classifier> classifierType() {
        return LdaClassifier.class;
    }

    @Override
    public Map<String, Object> usualParameters() {
        return Map.of("features", Feature.HUDGINS);
    }

    /** With covariance S, the class of mean m and prior p scores {@code x' inv(S) m - m' inv(S) m / 2 + ln p}. */
    private static LdaClassifier discriminants(
            Windowing windows, List<Feature> features, List<String> labels, Scatter scatter) {
        double[][] whitening = scatter.whitening(RIDGE);
        double[][] transposed = new SimpleMatrix(whitening).transpose().toArray2();
        double[][] weights = new double[labels.size()][];
        double[] biases = new double[labels.size()];
        for (int k = 0; k < labels.size(); k++) {
            double[] mean = Vectors.times(whitening, scatter.mean(labels.get(k)));
            weights[k] = Vectors.times(transposed, mean);
            biases[k] = Math.log(scatter.share(labels.get(k))) - Vectors.dot(mean, mean) / 2;
        }
        return new LdaClassifier(windows, features.stream().map(Names::of).toList(), labels, weights, biases);
    }
}
