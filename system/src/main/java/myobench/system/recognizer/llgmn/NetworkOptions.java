package myobench.system.recognizer.llgmn;

import myobench.documents.Key;
import org.jspecify.annotations.Nullable;

/** The keys under {@code system.llgmn} and {@code system.r-llgmn}. */
record NetworkOptions(
        @Key(fallback = "1", min = 0.1, max = 25, help = "Corner of the envelopes' low-pass.")
        double cutoffHz,

        @Key(min = 1, max = 8, help = "Hidden states of each gesture. Default: 1 for llgmn, 2 for r-llgmn.") @Nullable
        Integer states,

        @Key(fallback = "2", min = 1, max = 16, help = "Gaussian components of each state.")
        int components,

        @Key(min = 1, max = 100, help = "Frames of 10 ms that a decision uses. Default: 1 for llgmn, 5 for r-llgmn.")
        @Nullable
        Integer steps,

        @Key(
                min = 0,
                max = 1,
                help = "Contraction below which the limb is at rest. Default: learnt from the rest trials.")
        @Nullable
        Double threshold,

        @Key(min = 1, max = 1024, help = "A channel that clicks, and takes no part in the pattern. Default: none.")
        @Nullable
        Integer clickChannel,

        @Key(min = 0, max = 10, help = "Penalty on the squared weights. Default: 0.003 for llgmn, 0.3 for r-llgmn.")
        @Nullable
        Double weightDecay) {}
