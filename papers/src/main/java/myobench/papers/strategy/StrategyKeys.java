package myobench.papers.strategy;

import java.util.List;
import myobench.documents.Key;

/** The keys under {@code strategies}. */
record StrategyKeys(
        @Key(
                fallback = "0.25",
                min = 0.005,
                max = 1,
                help =
                        "The low effort of Han and Jo's experiments; task.effort is the high one. Any key here turns them on.")
        double lowEffort,

        @Key(min = 2, max = 200, help = "Numbers of latent states to compare. Default: none.")
        List<Integer> states) {}
