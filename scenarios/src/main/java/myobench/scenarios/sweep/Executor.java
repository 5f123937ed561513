package myobench.scenarios.sweep;

import java.util.List;
import java.util.function.BiConsumer;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Workers;

/** Where the runs of a scenario's sweep are made. */
public interface Executor {
    /** Hands over the reading of each scenario, with its index, in any order and from any thread. */
    void run(List<Scenario> scenarios, BiConsumer<Integer, Reading> done);

    /** On this machine. */
    static Executor local(Workers workers) {
        return (scenarios, done) ->
                new LocalRuns(workers).run(scenarios.size(), index -> Testbed.of(scenarios.get(index)), done);
    }
}
