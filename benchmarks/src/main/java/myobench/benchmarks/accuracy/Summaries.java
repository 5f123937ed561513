package myobench.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Numbers;

/** Tables that quote the figures of others. */
final class Summaries {
    private Summaries() {}

    static Table validation(Runs runs) {
        String twins = twinPoints(runs);
        Values predicted = new Values(Stream.of(TwinTables.otherEffort(runs), TwinTables.turned(runs))
                .flatMapToDouble(match -> Arrays.stream(match.baselinePoints().all()))
                .toArray());
        return new Table("Simulated people | Fitted to | Points from the real answers |")
                .row(
                        "[Twins](#fitted-twins) | The signals of those very people, but no question",
                        twins + " on average, in two sets | Fitted")
                .row(
                        "[The same twins](#predicted-by-twins), at other efforts or with a turned band | Nothing of that change",
                        predicted.range(0) + " | Predicted")
                .row(
                        "[The default population](#the-default-population) | The answers and statistics of two public sets",
                        populationPoints(runs) + " on average | Fitted")
                .row(
                        "[The default population](#predicted-by-the-default-population), in three papers' experiments",
                        "Nothing of those papers",
                        paperPoints(runs),
                        "Predicted");
    }

    private static String twinPoints(Runs runs) {
        return Numbers.fixed(TwinTables.fitted(runs, "ring").meanPoints().mean(), 1) + " and "
                + Numbers.fixed(TwinTables.fitted(runs, "cuff").meanPoints().mean(), 1);
    }

    private static String populationPoints(Runs runs) {
        return Numbers.fixed(PopulationTables.pointsFrom(runs, PopulationTables.Reference::ring), 1) + " and "
                + Numbers.fixed(PopulationTables.pointsFrom(runs, PopulationTables.Reference::cuff), 1);
    }

    private static String paperPoints(Runs runs) {
        List<Result> motions = runs.overSeeds("limb-motions", PaperTables.NO_STATES);
        Values main = new Values(new double[] {
            points(runs.overSeeds("joystick"), PaperTables.TRIALS, PaperTables.JOYSTICK),
            points(runs.overSeeds("keypad"), PaperTables.TRIALS, PaperTables.KEYPAD),
            points(motions, "highEffortAccuracy", PaperTables.HIGH_EFFORT),
            points(motions, "lowEffortAccuracy", PaperTables.LOW_EFFORT)
        });
        double day = points(
                runs.overSeeds("joystick", PaperTables.OTHER_DAY),
                PaperTables.TRIALS,
                PaperTables.JOYSTICK_ON_ANOTHER_DAY);
        double person = points(motions, "unseenSubjectAccuracy", PaperTables.WORST_UNSEEN_SUBJECT);
        Values unmixing = Values.of(
                PaperTables.SUBTLE, name -> points(runs.overSeeds(name), "bestRunAccuracy", PaperTables.BEST_UNMIXING));
        return main.range(0) + " for two papers' main figures; " + Numbers.fixed(day, 0) + " for another day, "
                + Numbers.fixed(person, 0) + " or more for another person, and " + unmixing.range(0)
                + " for the best unmixing";
    }

    private static double points(List<Result> seeds, String measurement, double paper) {
        return 100 * Math.abs(Values.of(seeds, measurement).mean() - paper);
    }
}
