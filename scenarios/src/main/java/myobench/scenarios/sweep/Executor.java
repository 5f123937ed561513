package myobench.scenarios.sweep;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import myobench.scenarios.Cohort;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;

/** Where the runs of a sweep are made. */
public interface Executor {
    /** Hands over the reading of each scenario, with its index, in any order and from any thread. */
    void run(List<Scenario> scenarios, BiConsumer<Integer, Reading> done);

    /**
     * On this machine. The threads take the runs in order, so that they share subjects, MUAPs and models. The first
     * run makes all of those, and so has the threads to itself.
     */
    static Executor local(Workers workers) {
        return (scenarios, done) -> {
            Store store = Cohort.storeForRepeats(scenarios.get(0));
            try (Progress.Task progress = workers.progress().begin("Sweeping", scenarios.size())) {
                BiFunction<Integer, Integer, Integer> run = (index, threads) -> {
                    done.accept(index, Reading.take(scenarios.get(index), store, new Workers(threads, Progress.NONE)));
                    progress.step();
                    return index;
                };
                int first = run.apply(0, workers.threads());
                new Workers(workers.threads(), Progress.NONE)
                        .map(
                                "Sweeping",
                                IntStream.range(first + 1, scenarios.size())
                                        .boxed()
                                        .toList(),
                                index -> run.apply(index, 1));
            }
        };
    }
}
