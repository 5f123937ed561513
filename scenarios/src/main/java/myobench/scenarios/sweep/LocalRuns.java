package myobench.scenarios.sweep;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;

/**
 * Makes a sweep's runs on this machine. The threads take them in order, so that they share subjects, MUAPs and models.
 * The first run makes all of those, and so has the threads to itself.
 */
record LocalRuns(Workers workers) {
    void run(int count, IntFunction<Testbed> testbeds, BiConsumer<Integer, Reading> done) {
        Store store = testbeds.apply(0).newStore();
        try (Progress.Task progress = workers.progress().begin("Sweeping", count)) {
            BiFunction<Integer, Integer, Integer> run = (index, threads) -> {
                done.accept(index, Reading.take(testbeds.apply(index), store, new Workers(threads, Progress.NONE)));
                progress.step();
                return index;
            };
            int first = run.apply(0, workers.threads());
            new Workers(workers.threads(), Progress.NONE)
                    .map("Sweeping", IntStream.range(first + 1, count).boxed().toList(), index -> run.apply(index, 1));
        }
    }
}
