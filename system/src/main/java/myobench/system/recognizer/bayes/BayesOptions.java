package myobench.system.recognizer.bayes;

import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/** The keys under {@code system.hierarchical-bayes}. */
record BayesOptions(
        @Key(fallback = "40", min = 2, max = 200, help = "Latent states, which all gestures share.")
        int states,

        @Key(fallback = "8", min = 0, max = 1000, help = "Rounds of variational EM.")
        int iterations,

        @Key(min = 1, max = 1000, help = "The mains frequency to notch out. Default: both 50 and 60 Hz.") @Nullable
        Double notchHz) {}
