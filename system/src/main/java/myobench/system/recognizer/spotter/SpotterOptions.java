package myobench.system.recognizer.spotter;

import myobench.documents.Key;

/** The keys under {@code system.spotter}. */
record SpotterOptions(
        @Key(
                fallback = "0.5",
                min = 0,
                max = 1,
                help =
                        "The score that a burst needs to be a gesture. A training gesture scores about 1, anything else 0.")
        double threshold) {}
