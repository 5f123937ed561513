package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.Scenario;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.work.Workers;
import myobench.scoring.Limit;
import myobench.simulator.Store;

/** A system and the signals that it is tested on, with keys that can be varied: a scenario, or a data set. */
public sealed interface Testbed permits SimulatedTestbed, RecordedTestbed {
    static Testbed of(Scenario scenario) {
        return new SimulatedTestbed(scenario);
    }

    String name();

    long seed();

    boolean hasRecognizer();

    SystemUnderTest underTest();

    PluginRegistry plugins();

    /** The names of the measurements that have limits. */
    List<String> expected();

    /** The first limit on a measurement as a whole. */
    Optional<Limit> limit(String measurement);

    /** This with further settings. */
    Testbed with(List<Node> settings);

    /** Each setting is {@code KEY=VALUE}. */
    default Testbed with(String... settings) {
        return with(Stream.of(settings).map(Documents::setting).toList());
    }

    /** For what the runs at several values have in common. */
    Store newStore();

    /** Refuses whatever can be found wrong without running. */
    void check(Store store);

    Outcome measure(Store store, Workers workers);

    /** Equal for runs that do best to follow each other, as they share costly signals. */
    Object signalKey();

    /** The keys in force. */
    ObjectNode toJson();

    /** The files that its signals are read from. */
    default List<Path> recordings() {
        return List.of();
    }

    /** What holds at every value. */
    default List<Remark> remarks() {
        return List.of();
    }
}
