package myobench.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import myobench.scenarios.Cohort;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.realism.SignalStatistics;
import myobench.scenarios.realism.Statistic;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.metrics.Metrics;
import myobench.simulator.Store;

/** The figures of the built-in scenarios that should be like real people's, over several seeds. */
final class RealismBenchmark {
    private static final Workers WORKERS = new Workers(2, Progress.NONE);
    private static final int SEEDS = 8;

    private final Map<String, DoubleSummaryStatistics> seen = new LinkedHashMap<>();

    private RealismBenchmark() {}

    static void run() {
        RealismBenchmark figures = new RealismBenchmark();
        for (int seed = 1; seed <= SEEDS; seed++) {
            Scenario armband = Scenario.load("armband", "subjects=5", "seed=" + seed);
            Store store = Cohort.storeForRepeats(armband);
            SignalStatistics statistics =
                    SignalStatistics.of(Cohort.of(armband, store).dataset(), WORKERS);
            for (Statistic statistic : Statistic.values()) {
                figures.add(statistic.key(), statistics.spread(statistic).median());
            }
            figures.accuracy(
                    armband, store, "windowAccuracy", "test.day=2", "test.shift.aroundMm=2", "test.shift.aroundMm=32");
        }
        for (int seed = 1; seed <= SEEDS / 2; seed++) {
            Scenario joystick = Scenario.load("joystick", "seed=" + seed);
            figures.accuracy(
                    joystick,
                    Cohort.storeForRepeats(joystick),
                    "trialAccuracy",
                    "test.day=2",
                    "test.shift.aroundMm=2",
                    "test.shift.aroundMm=20",
                    "behaviour=null");
            Scenario keypad = Scenario.load("keypad", "seed=" + seed);
            figures.accuracy(keypad, Cohort.storeForRepeats(keypad), "trialAccuracy");
        }
        figures.seen.forEach((name, values) -> System.out.printf(
                Locale.ROOT,
                "%-58s mean %8.3f, from %8.3f to %8.3f%n",
                name,
                values.getAverage(),
                values.getMin(),
                values.getMax()));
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
