package myobench.system.recognizer.llgmn;

import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.system.Classifier;
import myobench.system.Settings;
import myobench.system.Trial;
import myobench.system.recognizer.BuiltInRecognizer;

/** The two networks of Fukuda, Arita and Tsuji, on each channel's share of the activity. */
public abstract class NetworkRecognizer extends BuiltInRecognizer {
    private final boolean recurrent;

    private NetworkRecognizer(boolean recurrent) {
        super(
                recurrent ? "r-llgmn" : "llgmn",
                (recurrent ? "A recurrent" : "A")
                        + " log-linearised Gaussian mixture network on envelopes, after Fukuda, Arita and Tsuji.",
                NetworkOptions.class,
                NetworkClassifier.class);
        this.recurrent = recurrent;
    }

    @Override
    public Classifier train(Layout layout, Iterable<Trial> trials, Settings settings, Seed seed) {
        return new Training(layout, trials, settings).train(recurrent, seed);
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
