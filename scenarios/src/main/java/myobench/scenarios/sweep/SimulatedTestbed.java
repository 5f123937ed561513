package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import myobench.documents.Node;
import myobench.reports.Outcome;
import myobench.scenarios.Cohort;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.ResolvedScenario;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.work.Workers;
import myobench.scoring.Limit;
import myobench.simulator.Store;

/** A scenario, as sweeps and searches see it. */
record SimulatedTestbed(Scenario scenario) implements Testbed {
    @Override
    public String name() {
        return scenario.name();
    }

    @Override
    public long seed() {
        return scenario.seed();
    }

    @Override
    public boolean hasRecognizer() {
        return scenario.hasRecognizer();
    }

    @Override
    public SystemUnderTest underTest() {
        return scenario.underTest();
    }

    @Override
    public PluginRegistry plugins() {
        return scenario.plugins();
    }

    @Override
    public List<String> expected() {
        return List.copyOf(scenario.heading().expect().keySet());
    }

    @Override
    public Optional<Limit> limit(String measurement) {
        return scenario.limit(measurement);
    }

    @Override
    public Testbed with(List<Node> settings) {
        return new SimulatedTestbed(scenario.with(settings));
    }

    @Override
    public Store newStore() {
        return Cohort.storeForRepeats(scenario);
    }

    @Override
    public void check(Store store) {
        Runner.check(scenario, store);
    }

    @Override
    public Outcome measure(Store store, Workers workers) {
        return new Runner(scenario, store).measure(workers);
    }

    @Override
    public Object signalKey() {
        return List.of(
                seed(),
                scenario.train().cleanSignalKey().hashCode(),
                scenario.test().cleanSignalKey().hashCode());
    }

    @Override
    public ObjectNode toJson() {
        return ResolvedScenario.of(scenario);
    }
}
