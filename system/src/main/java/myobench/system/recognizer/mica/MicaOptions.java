package myobench.system.recognizer.mica;

import myobench.documents.Key;

/** The keys under {@code system.mica}. */
record MicaOptions(
        @Key(fallback = "10", min = 1, max = 200, help = "Runs of ICA, of which the best is kept.")
        int runs) {}
