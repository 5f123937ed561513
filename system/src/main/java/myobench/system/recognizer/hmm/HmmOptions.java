package myobench.system.recognizer.hmm;

import java.util.Objects;
import myobench.documents.Key;
import myobench.system.activity.Streams;
import org.jspecify.annotations.Nullable;

/** The keys under {@code system.hmm}. The form fills in the sizes that were left out. */
record HmmOptions(
        @Key(
                fallback = "long",
                help = "Segments of 1536 ms around the energy peak, or the first 176 ms from the onset.")
        Form form,

        @Key(min = 1, max = 64, help = "States of each gesture's model. Default: 5, or 3 in the short form.") @Nullable
        Integer states,

        @Key(min = 1, max = 256, help = "Gaussians that a model's states share. Default: 5, or 9 in the short form.")
        @Nullable
        Integer mixtures,

        @Key(
                fallback = "variance",
                help = "How a segment is first divided among the states: by equal time or equal variance.")
        Partition partition,

        @Key(fallback = "10", min = 0, max = 1000, help = "Rounds of Baum-Welch training.")
        int iterations,

        @Key(fallback = "averages", help = "What is averaged: the channels, the firings of motor units, or both.")
        Streams.Kind streams) {
    HmmOptions {
        states = Objects.requireNonNullElse(states, form.states);
        mixtures = Objects.requireNonNullElse(mixtures, form.mixtures);
    }

    int stateCount() {
        return Objects.requireNonNull(states);
    }

    int mixtureCount() {
        return Objects.requireNonNull(mixtures);
    }
}
