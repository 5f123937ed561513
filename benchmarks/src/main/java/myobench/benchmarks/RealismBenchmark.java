package myobench.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import myobench.scenarios.Cohort;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.questions.DesignAnswers;
import myobench.scenarios.questions.Level;
import myobench.scenarios.questions.Question;
import myobench.scenarios.realism.SignalStatistics;
import myobench.scenarios.realism.Statistic;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.metrics.Metrics;
import myobench.simulator.Store;

/** The figures of the built-in scenarios that should be like real people's, over several seeds. */
final class RealismBenchmark {
    private static final Workers WORKERS = new Workers(2, Progress.NONE);
    private static final int SEEDS = 5;

    private final Map<String, DoubleSummaryStatistics> seen = new LinkedHashMap<>();

    private RealismBenchmark() {}

    static void run() {
        RealismBenchmark figures = new RealismBenchmark();
        for (int seed = 1; seed <= SEEDS; seed++) {
            Scenario armband = Scenario.load("armband", "subjects=20", "seed=" + seed);
            Store store = Cohort.storeForRepeats(armband);
            Dataset people = Cohort.of(armband, store).dataset();
            figures.answers(DesignAnswers.of(people, WORKERS));
            SignalStatistics statistics = SignalStatistics.of(people, WORKERS);
            for (Statistic statistic : Statistic.values()) {
                figures.add(statistic.key(), statistics.spread(statistic).median());
            }
            figures.accuracy(
                    armband.with("subjects=5"),
                    store,
                    "windowAccuracy",
                    "test.day=2",
                    "test.shift.aroundMm=2",
                    "test.shift.aroundMm=32");
            Scenario joystick = Scenario.load("joystick", "seed=" + seed);
            figures.accuracy(
                    joystick,
                    Cohort.storeForRepeats(joystick),
                    "trialAccuracy",
                    "test.day=2",
                    "test.shift.aroundMm=2",
                    "test.shift.aroundMm=20");
        }
        figures.seen.forEach((name, values) -> System.out.printf(
                Locale.ROOT,
                "%-58s mean %8.3f, from %8.3f to %8.3f%n",
                name,
                values.getAverage(),
                values.getMin(),
                values.getMax()));
    }

    private void answers(DesignAnswers answers) {
        double usual = answers.accuracy(Question.AS_RECORDED).orElseThrow().mean();
        for (Question question : Question.values()) {
            DesignAnswers.Accuracy accuracy = answers.accuracy(question).orElseThrow();
            add(question.title(), accuracy.mean());
            if (question == Question.AS_RECORDED) {
                add("  its standard deviation between people", accuracy.sd());
            } else {
                add("  loss from " + question.title(), usual - accuracy.mean());
            }
        }
        for (Level level : Level.values()) {
            add(level.title(), answers.level(level).orElseThrow());
        }
    }

    private void accuracy(Scenario scenario, Store store, String name, String... changes) {
        double usual = new Runner(scenario, store)
                .measure(WORKERS)
                .measurement(Metrics.named(name))
                .value();
        add(scenario.name() + " " + name, usual);
        for (String change : changes) {
            double changed = new Runner(scenario.with(change), store)
                    .measure(WORKERS)
                    .measurement(Metrics.named(name))
                    .value();
            add(scenario.name() + " with " + change, changed);
            add("  " + scenario.name() + "'s loss from " + change, usual - changed);
        }
    }

    private void add(String name, double value) {
        seen.computeIfAbsent(name, first -> new DoubleSummaryStatistics()).accept(value);
    }
}
