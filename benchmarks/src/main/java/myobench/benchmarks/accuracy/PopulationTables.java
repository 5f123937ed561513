package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.questions.Level;
import myobench.scenarios.questions.Question;
import myobench.scenarios.realism.SignalStatistics;
import myobench.scenarios.realism.Statistic;

/** The default people of {@code armband}, beside two public sets. */
final class PopulationTables {
    /** The answer of all people of the 3DC set and of the ContractionIntensity set, and the range that a test requires. */
    record Reference(Question question, double ring, double cuff, String required) {}

    private static final List<Reference> ANSWERS = List.of(
            new Reference(Question.AS_RECORDED, 0.913, 0.950, "0.87 to 0.97"),
            new Reference(Question.HALF_THE_CHANNELS, 0.846, 0.932, ""),
            new Reference(Question.THREE_CHANNELS, 0.773, 0.901, ""),
            new Reference(Question.LOW_RATE, 0.792, 0.847, "6 to 16 points"),
            new Reference(Question.SHORT_WINDOW, 0.808, 0.911, ""),
            new Reference(Question.ONE_REPETITION, 0.762, 0.896, "4 to 19 points"),
            new Reference(Question.MAV_ALONE, 0.806, 0.954, ""),
            new Reference(Question.ZC_AND_SSC_ALONE, 0.774, 0.778, ""),
            new Reference(Question.LOG_COVARIANCE, 0.950, 0.962, ""),
            new Reference(Question.TURNED, 0.289, 0.427, ""),
            new Reference(Question.OTHER_PEOPLE, 0.348, 0.523, "0.28 to 0.60"));

    private record Figure(String title, String key, int decimals, String beside) {}

    private static final List<Figure> STATISTICS = List.of(
            new Figure("Strongest over weakest gesture", Level.GESTURE_RANGE.key(), 1, "2.9 | 2.2 | 2 to 3.5"),
            new Figure("Spread of log RMS between rests", Level.REST_SPREAD.key(), 2, "0.17 | 0.11 | 0.06 to 0.3"),
            new Figure("Whiteness of rest", Level.REST_WHITENESS.key(), 2, "0.19 | 0.36 | 0.1 to 0.55"),
            new Figure("Median frequency (Hz)", Statistic.MEDIAN_FREQUENCY.key(), 0, "99 | 150 | 80 to 170"),
            new Figure("Kurtosis", Statistic.KURTOSIS.key(), 1, "4.4 | 5.0 | 3.4 to 7"),
            new Figure("Active RMS over rest", Statistic.ACTIVE_OVER_REST.key(), 1, "4.4 | 6.0 | 3 to 15"),
            new Figure(
                    "Strongest over weakest channel",
                    Statistic.STRONGEST_OVER_WEAKEST.key(),
                    1,
                    "3.8 | 7.1 | 2.5 to 12"),
            new Figure("Variation between repetitions", Statistic.REPETITION_CV.key(), 2, "0.18 | 0.12 |"),
            new Figure("Correlation of neighbours", Statistic.NEIGHBOUR_CORRELATION.key(), 2, "0.60 | 0.10 |"),
            new Figure("Mains share at rest", Statistic.MAINS_SHARE.key(), 3, "0.05 | 0.17 |"));

    private static final String FIVE = "subjects=5";

    private PopulationTables() {}

    static Table questions(Runs runs) {
        List<Answers> seeds = answers(runs);
        Values usual = Values.of(seeds, each -> each.mean(Question.AS_RECORDED));
        Table table = new Table("Window accuracy | Simulated | 3DC | ContractionIntensity | Required");
        for (Reference real : ANSWERS) {
            Values own = Values.of(seeds, each -> each.mean(real.question));
            String loss = real.required.endsWith("points")
                    ? "; a loss of " + usual.pointsOver(own).range(1) + " points"
                    : "";
            table.row(real.question.title(), own.meanAndRange(3) + loss, real.ring, real.cuff, real.required);
            if (real.question == Question.AS_RECORDED) {
                table.row(
                        "its standard deviation between people",
                        Values.of(seeds, each -> each.sd(real.question)).meanAndRange(3),
                        "0.056 | 0.095 | 0.035 or more");
            }
        }
        return table;
    }

    static Table statistics(Runs runs) {
        List<Answers> seeds = answers(runs);
        Table table = new Table(
                "[Statistic](real-and-simulated.md#signal-statistics) | Simulated | 3DC | ContractionIntensity | Required");
        for (Figure figure : STATISTICS) {
            Values own =
                    Values.of(seeds, each -> each.json().required(figure.key).asDouble());
            table.row(figure.title, own.meanAndRange(figure.decimals), figure.beside);
        }
        return table;
    }

    static Table changes(Runs runs) {
        String day = "test.day=2";
        String moved = "test.shift.aroundMm=2";
        String turned = "test.shift.aroundMm=32";
        runs.prepare("armband", List.of(FIVE), day, moved, turned);
        Values usual = accuracy(runs, FIVE);
        return new Table("Window accuracy of `lda`, five subjects | Simulated, 9 labels | People | Required")
                .row("Same day", usual.meanAndRange(3), "0.97 for 7 gestures, 0.86 for 11 | 0.85 to 0.985")
                .row(
                        "Another day",
                        accuracy(runs, FIVE, day).meanAndRange(3),
                        "0.86 for 8 gestures, from 0.95 (Kanoga and others, 2020) |")
                .row(
                        "Band moved by 2 mm",
                        usual.pointsOver(accuracy(runs, FIVE, moved)).meanAndRange(1) + " points less",
                        "harmless |")
                .row(
                        "Band turned by 32 mm, about 45°",
                        accuracy(runs, FIVE, turned).meanAndRange(3),
                        "0.46 for 5 gestures | 0.20 to 0.65");
    }

    /** How many points the mean over seeds lies from one public set, on average over the questions. */
    static double pointsFrom(Runs runs, ToDoubleFunction<Reference> set) {
        List<Answers> seeds = answers(runs);
        return Values.of(
                        ANSWERS,
                        real -> 100
                                * Math.abs(Values.of(seeds, each -> each.mean(real.question))
                                                .mean()
                                        - set.applyAsDouble(real)))
                .mean();
    }

    private static Values accuracy(Runs runs, String... settings) {
        return Values.of(runs.overSeeds("armband", settings), "windowAccuracy");
    }

    private static List<Answers> answers(Runs runs) {
        return Runs.SEEDS.stream()
                .map(seed -> new Answers(runs.once("questions on 20 subjects of armband, seed " + seed, () -> {
                    Dataset people = runs.simulated(Scenario.load("armband", "subjects=20", "seed=" + seed));
                    ObjectNode json = Answers.measure(people);
                    SignalStatistics statistics = SignalStatistics.of(people, Runs.WORKERS);
                    for (Statistic statistic : Statistic.values()) {
                        json.put(statistic.key(), statistics.spread(statistic).median());
                    }
                    return json;
                })))
                .toList();
    }
}
