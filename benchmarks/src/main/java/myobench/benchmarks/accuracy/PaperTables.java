package myobench.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.scenarios.Scenario;
import myobench.scenarios.realism.SignalStatistics;
import myobench.scenarios.realism.Statistic;

/** The default people in the experiments of three papers. */
final class PaperTables {
    /** Comparing numbers of latent states takes most of the time of {@code limb-motions}, and changes no measurement. */
    static final String NO_STATES = "strategies.states=[]";

    static final String OTHER_DAY = "test.day=2";
    static final String TRIALS = "trialAccuracy";
    static final List<String> SUBTLE = List.of("subtle-flexions", "subtle-crosstalk");

    static final double JOYSTICK = 1;
    static final double JOYSTICK_ON_ANOTHER_DAY = 0.82;
    static final double KEYPAD = 0.88;
    static final double HIGH_EFFORT = 0.91;
    static final double LOW_EFFORT = 0.87;
    static final double WORST_UNSEEN_SUBJECT = 0.77;
    static final double BEST_UNMIXING = 0.99;

    private PaperTables() {}

    static Table hmm(Runs runs) {
        String near = "test.shift.aroundMm=2";
        String far = "test.shift.aroundMm=20";
        runs.prepare("joystick", List.of(), OTHER_DAY, near, far);
        return new Table("Trial accuracy of `hmm` | Simulated, seeds 1 to 5 | Wheeler, Chang and Knuth | Floor")
                .row("`joystick`, same day", beside(runs.overSeeds("joystick"), TRIALS, JOYSTICK))
                .row(
                        "`joystick`, another day",
                        joystick(runs, OTHER_DAY),
                        Numbers.fixed(JOYSTICK_ON_ANOTHER_DAY, 2),
                        "")
                .row("`joystick`, moved by 2 mm", joystick(runs, near), "harmless |")
                .row("`joystick`, moved by 20 mm", joystick(runs, far), "needs retraining |")
                .row("`keypad`, pooled days", beside(runs.overSeeds("keypad"), TRIALS, KEYPAD));
    }

    static Table bayes(Runs runs) {
        List<Result> seeds = runs.overSeeds("limb-motions", NO_STATES);
        return new Table("Accuracy | `limb-motions`: mean and range over seeds 1 to 5 | The paper | Floor")
                .row("High effort", beside(seeds, "highEffortAccuracy", HIGH_EFFORT))
                .row("Low effort", beside(seeds, "lowEffortAccuracy", LOW_EFFORT))
                .row("Combined", beside(seeds, "combinedAccuracy", 0.87))
                .row("Online, without a vote", beside(seeds, "onlineAccuracy", 0.84))
                .row(
                        "Unseen subject",
                        Values.of(seeds, "unseenSubjectAccuracy").meanAndRange(3),
                        WORST_UNSEEN_SUBJECT + " to 0.84 |");
    }

    static Table mica(Runs runs) {
        return new Table("Trial accuracy, mean over seeds 1 to 5 | Correlation of neighbours | Raw | ICA for each trial"
                        + " | Worst run | Best run")
                .row("The paper | | 0.57 | 0.65 | 0.60", Numbers.fixed(BEST_UNMIXING, 2))
                .row("`subtle-flexions`: their four muscles, far apart", unmixing(runs, SUBTLE.get(0)))
                .row(
                        "`subtle-crosstalk`: four wide pairs, 14 mm apart over the flexors",
                        unmixing(runs, SUBTLE.get(1)));
    }

    private static List<Object> unmixing(Runs runs, String name) {
        Values correlation = Values.of(Runs.SEEDS, seed -> {
            // Run first, so that the signals are still in the store.
            runs.seeded(name, seed);
            return runs.once(
                            "correlation of neighbours in " + name + ", seed " + seed,
                            () -> Json.tree(SignalStatistics.of(
                                            runs.simulated(Scenario.load(name, "seed=" + seed)), Runs.WORKERS)
                                    .spread(Statistic.NEIGHBOUR_CORRELATION)
                                    .median()))
                    .asDouble();
        });
        List<Object> cells = new ArrayList<>(List.of(Numbers.fixed(correlation.mean(), 2)));
        for (String way : List.of("raw", "icaPerTrial", "worstRun", "bestRun")) {
            cells.add(Values.of(runs.overSeeds(name), way + "Accuracy").mean());
        }
        return cells;
    }

    private static String joystick(Runs runs, String change) {
        return Values.of(runs.overSeeds("joystick", change), TRIALS).meanAndRange(3);
    }

    private static List<String> beside(List<Result> seeds, String measurement, double paper) {
        return List.of(
                Values.of(seeds, measurement).meanAndRange(3),
                Numbers.fixed(paper, 2),
                seeds.get(0).floor(measurement));
    }
}
