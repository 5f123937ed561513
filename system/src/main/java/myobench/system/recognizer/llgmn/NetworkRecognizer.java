package myobench.system.recognizer.llgmn;

import java.util.Optional;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Recognizer;
import myobench.system.Settings;
import myobench.system.Trial;

/** The two networks of Fukuda, Arita and Tsuji, on each channel's share of the activity. */
public abstract class NetworkRecognizer implements Recognizer {
    private final boolean recurrent;

    private NetworkRecognizer(boolean recurrent) {
        this.recurrent = recurrent;
    }

    @Override
    public String name() {
        return recurrent ? "r-llgmn" : "llgmn";
    }

    @Override
    public String summary() {
        return (recurrent ? "A recurrent" : "A")
                + " log-linearised Gaussian mixture network on envelopes, after Fukuda, Arita and Tsuji.";
    }

    @Override
    public Optional<Class<?>> optionsType() {
        return Optional.of(NetworkOptions.class);
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        return new Training(layout, trials, settings).train(recurrent, seed);
    }

    @Override
    public Class<? extends Classifier> classifierType() {
        return NetworkClassifier.class;
    }

    /** LLGMN. */
    public static final class Plain extends NetworkRecognizer {
        /** For {@link java.util.ServiceLoader}. */
        public Plain() {
            super(false);
        }
    }

    /** R-LLGMN. */
    public static final class Recurrent extends NetworkRecognizer {
        /** For {@link java.util.ServiceLoader}. */
        public Recurrent() {
            super(true);
        }
    }
}
