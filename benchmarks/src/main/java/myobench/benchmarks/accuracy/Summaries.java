package myobench.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.documents.Numbers;

/** Tables that quote the figures of others. */
final class Summaries {
    private Summaries() {}

    static Table validation(Runs runs) {
        String twins = String.join(" and ", twinPoints(runs));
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
                        String.join(" and ", populationPoints(runs)) + " on average | Fitted")
                .row(
                        "[The default population](#predicted-by-the-default-population), in three papers' experiments",
                        "Nothing of those papers",
                        paperPoints(runs),
                        "Predicted");
    }

    static Table prediction(Runs runs) {
        return new Table("Simulated people | Public set 1 (3DC) | Public set 2 (ContractionIntensity)")
                .row("Twins, fitted to those people's signals but to no question", twinPoints(runs))
                .row("The default population, tuned on both sets and their answers", populationPoints(runs));
    }

    static Table headlines(Runs runs) {
        Function<Function<String, Result>, List<String>> both = run -> Stream.of("covariance", "lda")
                .map(name -> "`" + name + "`: " + run.apply(name).text(RecognizerTables.WINDOWS, 3))
                .toList();
        return new Table("Task | Measure | Our method | Compared with")
                .row(
                        "[Real gestures](docs/recognizers.md#accuracy) | Window accuracy",
                        both.apply(name -> RecognizerTables.sameDay(runs, name)))
                .row(
                        "A real armband, turned after training | Window accuracy",
                        both.apply(name -> RecognizerTables.turned(runs, name, "none")))
                .row(
                        "The same, both calibrated without labels | Window accuracy",
                        both.apply(name -> RecognizerTables.turned(runs, name, "ring")))
                .row(
                        "[Real daily activity](docs/commands.md#on-real-and-simulated-people) | False commands a minute",
                        "`spotter`: "
                                + CommandTables.daily(runs, "spotter", "hold").text(CommandTables.FALSE, 2),
                        "`lda`, one command a contraction: "
                                + CommandTables.daily(runs, "lda", "once").text(CommandTables.FALSE, 1))
                .row(
                        "[Real brain signals](docs/eeg.md#accuracy), left hand or right | Balanced trial accuracy",
                        "`eeg-csp`: " + Numbers.fixed(EegTables.onPeople(runs, EegTables.CSP, EegTables.HANDS), 3),
                        "Plain common spatial patterns: "
                                + Numbers.fixed(EegTables.onPeople(runs, EegTables.PLAIN_CSP, EegTables.HANDS), 3))
                .row(
                        "[Two simulated motor units](docs/decomposition.md#other-recordings) | Error of the waveshape",
                        "`dvca`: " + runs.scenario("dvca-paper").text("waveshapeError", 4),
                        "The method as published: " + UnitTables.published(runs).text("waveshapeError", 4))
                .row(
                        "[A simulated grid](docs/decomposition.md#other-recordings) from another generator | Motor units found, of 30",
                        "`grid`: " + UnitTables.thirdGenerator(runs).text("accurateUnits", 0),
                        "openhdemg and MUniverse: 13 each");
    }

    private static List<String> twinPoints(Runs runs) {
        return Stream.of("ring", "cuff")
                .map(set ->
                        Numbers.fixed(TwinTables.fitted(runs, set).meanPoints().mean(), 1))
                .toList();
    }

    private static List<String> populationPoints(Runs runs) {
        return List.of(
                Numbers.fixed(PopulationTables.pointsFrom(runs, PopulationTables.Reference::ring), 1),
                Numbers.fixed(PopulationTables.pointsFrom(runs, PopulationTables.Reference::cuff), 1));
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
