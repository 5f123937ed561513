package myobench.benchmarks.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** Every recognizer of muscles at its defaults, on real and on simulated people. */
final class RecognizerTables {
    static final String WINDOWS = "windowAccuracy";

    private static final List<String> NAMES =
            List.of("covariance", "hmm", "lda", "hierarchical-bayes", "llgmn", "r-llgmn", "mica", "proportional");

    private RecognizerTables() {}

    static Table gestures(Runs runs) {
        List<List<Result>> real = Stream.<Function<String, Result>>of(
                        name -> sameDay(runs, name),
                        name -> turned(runs, name, "none"),
                        name -> turned(runs, name, "ring"),
                        name -> CommandTables.acrossDays(runs, name))
                .map(column -> NAMES.stream().map(column).toList())
                .toList();
        double[] simulated = Values.of(
                        NAMES,
                        name -> runs.scenario("armband", "subjects=6", "system.recognizer=" + name)
                                .value(WINDOWS))
                .all();
        Table table = new Table("Recognizer | Gestures | Turned band | The same, calibrated | Another day | Simulated");
        IntStream.range(0, NAMES.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -real.get(0).get(i).value(WINDOWS)))
                .forEachOrdered(i -> table.row(
                        "`" + NAMES.get(i) + "`",
                        real.stream()
                                .map(column -> column.get(i).text(WINDOWS, 3) + ", "
                                        + column.get(i).text("trialAccuracy", 3))
                                .toList(),
                        simulated[i]));
        return table.row(
                "Rank correlation with the simulator",
                real.stream()
                        .map(column -> new SpearmansCorrelation()
                                .correlation(Values.of(column, WINDOWS).all(), simulated))
                        .map(correlation -> Numbers.fixed(correlation, 2))
                        .toList(),
                "");
    }

    static Table proportional(Runs runs) {
        String r2 = "targetR2";
        Values grip = runs.evaluate("grip", "--recognizer proportional").bySubject(r2);
        List<Result> wrist = runs.overSeeds("wrist");
        return new Table("Data | `targetR2` | Beside it")
                .row(
                        "Grip force of five recordings (Atusa-gh/GrippingForcePrediction): 30 s of training, 19 s of test, eight channels",
                        "median " + Numbers.fixed(grip.median(), 3) + "; " + grip.range(2),
                        "Ridge regression: 0.72 on the MAV, 0.80 with six lags")
                .row(
                        "`wrist`, seeds 1 to 5",
                        Values.of(wrist, r2).range(2),
                        "Its floor: " + wrist.get(0).floor(r2));
    }

    static Result sameDay(Runs runs, String recognizer) {
        return runs.evaluate("gestures", "--recognizer " + recognizer);
    }

    static Result turned(Runs runs, String recognizer, String calibration) {
        return runs.evaluate("shift", "--recognizer " + recognizer + " --set system.calibration=" + calibration);
    }
}
