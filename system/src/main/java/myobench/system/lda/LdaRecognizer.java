package myobench.system.lda;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Recognizer;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.Scatter;
import myobench.system.feature.TimeDomain;
import myobench.system.feature.Vectors;
import myobench.system.feature.Windowing;
import org.ejml.simple.SimpleMatrix;

/** The field's baseline: linear discriminant analysis of Hudgins features, with priors from the training windows. */
public final class LdaRecognizer implements Recognizer {
    private static final double WINDOW_MS = 250;
    private static final double STEP_MS = 50;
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
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        Windowing windows = Windowing.of(
                layout,
                Objects.requireNonNullElse(settings.common().windowMs(), WINDOW_MS),
                Objects.requireNonNullElse(settings.common().stepMs(), STEP_MS));
        Scatter scatter = new Scatter(TimeDomain.HUDGINS_PER_CHANNEL * layout.channels());
        Set<String> labels = new LinkedHashSet<>();
        for (Trial trial : trials) {
            labels.add(trial.label());
            windows.features(trial.samples(), TimeDomain::hudgins)
                    .forEach(vector -> scatter.add(trial.label(), vector));
        }
        for (String label : labels) {
            if (scatter.share(label) == 0) {
                throw windows.tooLongFor(label);
            }
        }
        return discriminants(windows, List.copyOf(labels), scatter);
    }

    @Override
    public Class<? extends Classifier> classifierType() {
        return LdaClassifier.class;
    }

    /** With covariance S, the class of mean m and prior p scores {@code x' inv(S) m - m' inv(S) m / 2 + ln p}. */
    private static LdaClassifier discriminants(Windowing windows, List<String> labels, Scatter scatter) {
        double[][] whitening = scatter.whitening(RIDGE);
        double[][] transposed = new SimpleMatrix(whitening).transpose().toArray2();
        double[][] weights = new double[labels.size()][];
        double[] biases = new double[labels.size()];
        for (int k = 0; k < labels.size(); k++) {
            double[] mean = Vectors.times(whitening, scatter.mean(labels.get(k)));
            weights[k] = Vectors.times(transposed, mean);
            biases[k] = Math.log(scatter.share(labels.get(k))) - Vectors.dot(mean, mean) / 2;
        }
        return new LdaClassifier(windows, labels, weights, biases);
    }
}
