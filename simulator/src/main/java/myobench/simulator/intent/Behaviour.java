package myobench.simulator.intent;

import myobench.documents.Key;

/** How far people stray from a gesture. Each spread is the standard deviation of the logarithm of a muscle's force. */
public record Behaviour(
        @Key(
                fallback = "0.25",
                min = 0,
                max = 1.5,
                help = "Spread of each muscle's part in a gesture between subjects.")
        double subjectSpread,

        @Key(fallback = "0.15", min = 0, max = 1.5, help = "The same between days.")
        double daySpread,

        @Key(fallback = "0.16", min = 0, max = 1.5, help = "The same between repetitions.")
        double repetitionSpread,

        @Key(fallback = "0.28", min = 0, max = 1.5, help = "The same within a hold.")
        double holdSpread,

        @Key(
                fallback = "0.1",
                min = 0,
                max = 1,
                help = "Mean share of another of the task's gestures that creeps into a repetition.")
        double blend,

        @Key(
                fallback = "0.28",
                min = 0,
                max = 1,
                help = "Force of the muscles that a gesture does not need, as a share of the effort.")
        double coContraction,

        @Key(fallback = "0.001", min = 0, max = 0.5, help = "Force of a resting muscle, as a share of its maximum.")
        double restingTone) {}
