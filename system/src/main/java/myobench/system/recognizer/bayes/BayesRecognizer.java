package myobench.system.recognizer.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.filter.Biquad;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.acquisition.Acquisition;
import myobench.system.feature.Examples;
import myobench.system.feature.FrontEnd;
import myobench.system.feature.TimeDomain;
import myobench.system.math.Vectors;
import myobench.system.recognizer.BuiltInRecognizer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Han and Jo's supervised hierarchical Bayesian model: a gesture is a mixture of latent states of muscle activity. */
public final class BayesRecognizer extends BuiltInRecognizer {
    private static final double LOW_HZ = 5;
    private static final double HIGH_HZ = 450;
    private static final double NOTCH_WIDTH_HZ = 4;
    private static final int MOST_PER_LABEL = 300;

    /** For {@link java.util.ServiceLoader}. */
    public BayesRecognizer() {
        super(
                "hierarchical-bayes",
                "A supervised topic model of MAV vectors, after Han and Jo.",
                BayesOptions.class,
                BayesClassifier.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        BayesOptions options = settings.options(BayesOptions.class);
        FrontEnd frontEnd =
                FrontEnd.of(layout, filter(Acquisition.output(layout).rateHz(), options.notchHz()), settings);
        Examples examples = frontEnd.gather(trials, TimeDomain::mav, MOST_PER_LABEL);
        double[] highest = Vectors.percentiles(Examples.vectors(examples.rows()), 99);
        double least = Math.max(1e-200, 1e-3 * StatUtils.max(highest));
        Arrays.setAll(highest, c -> Math.max(least, highest[c]));
        List<Examples.Row> units = examples.rows().stream()
                .map(row -> row.with(MathArrays.ebeDivide(row.vector(), highest)))
                .toList();
        VariationalEm em = new VariationalEm(units, examples.labels().size(), options.states(), seed);
        for (int round = 0; round < options.iterations(); round++) {
            em.improve();
        }
        return new BayesClassifier(frontEnd, examples.labels(), highest, em.states(), em.eta());
    }

    /** The paper's band-pass and notch, run forward only, and as far as the rate allows. */
    static List<Biquad> filter(double rateHz, @Nullable Double notchHz) {
        List<Biquad> sections = new ArrayList<>(List.of(Biquad.highPass(rateHz, Math.min(LOW_HZ, rateHz / 10))));
        if (HIGH_HZ < 0.48 * rateHz) {
            sections.add(Biquad.lowPass(rateHz, HIGH_HZ));
        }
        for (double hz : notchHz == null ? List.of(50.0, 60.0) : List.of(notchHz)) {
            if (hz + NOTCH_WIDTH_HZ < rateHz / 2) {
                double gain = 1 / (1 + Math.tan(Math.PI * NOTCH_WIDTH_HZ / rateHz));
                double middle = -2 * gain * Math.cos(2 * Math.PI * hz / rateHz);
                sections.add(new Biquad(gain, middle, gain, middle, 2 * gain - 1));
            }
        }
        return sections;
    }
}
