package myobench.system.recognizer.mica;

import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.feature.FrontEnd;
import myobench.system.recognizer.BuiltInRecognizer;

/** Naik and Kumar's multi-run ICA: one fixed unmixing matrix, each source's RMS, and a small network. */
public final class MicaRecognizer extends BuiltInRecognizer {
    /** For {@link java.util.ServiceLoader}. */
    public MicaRecognizer() {
        super(
                "mica",
                "Multi-run ICA, source RMS and a back-propagation network, after Naik and Kumar.",
                MicaOptions.class,
                MicaClassifier.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        FrontEnd frontEnd = FrontEnd.of(layout, settings);
        Mixtures mixtures = new Mixtures(frontEnd, trials);
        double[][] best = Runs.ranked(
                        mixtures.samples(), settings.options(MicaOptions.class).runs(), seed)
                .get(0);
        RmsNetwork head = RmsNetwork.train(mixtures.rms(best), mixtures.labels().size(), seed);
        return new MicaClassifier(frontEnd, mixtures.labels(), best, head);
    }
}
