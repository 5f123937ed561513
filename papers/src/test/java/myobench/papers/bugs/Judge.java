package myobench.papers.bugs;

import java.util.List;
import java.util.function.BiFunction;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;

/** Runs a scenario inside a {@link Mutant}, and names the measurements that missed their limits. */
public final class Judge implements BiFunction<List<String>, Store, List<String>> {
    @Override
    public List<String> apply(List<String> words, Store store) {
        Scenario scenario = Scenario.load(words.get(0), PluginRegistry.NONE, words.subList(1, words.size()));
        return new Runner(scenario, store)
                .measure(new Workers(1, Progress.NONE)).expectations().stream()
                        .filter(each -> !each.passed())
                        .map(each -> each.measurement().name())
                        .toList();
    }
}
