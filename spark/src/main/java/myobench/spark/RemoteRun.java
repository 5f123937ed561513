package myobench.spark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.plugins.PluginException;
import myobench.plugins.Plugins;
import myobench.scenarios.Cohort;
import myobench.scenarios.ResolvedScenario;
import myobench.scenarios.Scenario;
import myobench.scenarios.sweep.Reading;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.simulator.Store;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** One run on an executor: a resolved scenario goes there as JSON, and its reading comes back as JSON. */
final class RemoteRun implements Function1<Iterator<String>, String>, Serializable {
    private static final long serialVersionUID = 1;

    /** An executor lives for one sweep, and its tasks share subjects, MUAPs and models as local threads do. */
    private static @Nullable Store shared;

    private final List<String> pluginFiles;

    RemoteRun(List<String> pluginFiles) {
        this.pluginFiles = List.copyOf(pluginFiles);
    }

    /** A failure that another attempt would only repeat is returned, so that Spark does not retry it. */
    @Override
    public String apply(Iterator<String> partition) {
        JsonNode resolved = Json.parse(partition.next()).orElseThrow();
        try {
            return Plugins.with(pluginFiles.stream().map(Path::of).toList(), plugins -> {
                Scenario scenario = ResolvedScenario.read("a point of the sweep", resolved, plugins, List.of());
                return Reading.take(scenario, store(scenario), new Workers(1, Progress.NONE))
                        .toJson()
                        .toString();
            });
        } catch (BadInputException | PluginException e) {
            return Failure.toJson(e).toString();
        }
    }

    /** Reads what {@link #apply} returned. */
    static Reading reading(String answer) {
        JsonNode json = Json.parse(answer).orElseThrow();
        Failure.throwIfAny(json);
        return Reading.of(json);
    }

    private static synchronized Store store(Scenario scenario) {
        if (shared == null) {
            shared = Cohort.storeForRepeats(scenario);
        }
        return shared;
    }
}
