package myobench.scenarios.gate;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.TextFiles;
import myobench.reports.Remark;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.ResolvedScenario;
import myobench.scenarios.Scenario;

/** A result.json from an earlier run. */
public record StoredResult(Path file, List<JsonNode> outcomes) {
    public static final String FILE_NAME = "result.json";

    /** {@code path} is the file, or the report's folder. */
    public static StoredResult read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(FILE_NAME) : path;
        JsonNode result = Json.read(file, "result");
        if (result.path("measurements").isObject()) {
            // A command with one outcome, such as hil validate, writes it at the top level.
            return new StoredResult(file, List.of(result));
        }
        JsonNode outcomes = result.path("scenarios");
        if (!outcomes.isArray() || outcomes.isEmpty()) {
            throw new BadInputException(file + ": is not a result of myobench run: it lists no scenarios");
        }
        return new StoredResult(file, outcomes.valueStream().toList());
    }

    /** Whether an argument of {@code run} is a result and not a scenario. */
    public static boolean isOne(String argument) {
        Path file = Path.of(argument);
        return argument.toLowerCase(Locale.ROOT).endsWith(".json") && Files.isRegularFile(file) && listsScenarios(file);
    }

    /** A result may be far larger than a scenario is allowed to be, so it is not read whole to find out. */
    private static boolean listsScenarios(Path file) {
        try (JsonParser parser = Json.parser(TextFiles.open(file))) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                if (parser.currentName().equalsIgnoreCase("scenarios")) {
                    return true;
                }
                parser.nextToken();
                parser.skipChildren();
            }
            return false;
        } catch (IOException e) {
            // Reading it as a scenario will say what is wrong, and on which line.
            return false;
        }
    }

    /** One of its scenarios as it was run. */
    public Scenario scenario(JsonNode outcome, PluginRegistry plugins, List<String> settings) {
        String name = outcome.path("name").asText();
        if (!outcome.path("scenario").isObject() || outcome.has("bench")) {
            throw new BadInputException(file + ": " + name + " was not a simulation alone; repeat it with: "
                    + outcome.path("command").asText());
        }
        if (outcome.at("/system").has("controller") && plugins.controller().isEmpty()) {
            throw new BadInputException(file + ": " + name + " tested a controller; give --controller again");
        }
        return ResolvedScenario.read(
                file + ", " + name, outcome.withObjectProperty("scenario").put("name", name), plugins, settings);
    }

    /** A doubt if an outcome had checks that its scenario cannot hold, such as a feature's on earlier runs. */
    public static List<Remark> unrepeatable(JsonNode outcome) {
        long made = outcome.path("expectations")
                .valueStream()
                .filter(each -> !each.path("measurement").asText().endsWith(RegressionGate.SUFFIX))
                .count();
        long kept = outcome.at("/scenario/expect")
                .valueStream()
                .mapToLong(each -> each.isArray() ? each.size() : 1)
                .sum();
        return made <= kept
                ? List.of()
                : List.of(new Remark(
                        Remark.Kind.SKIPPED,
                        "",
                        (made - kept) + " of its checks need the other runs of its feature; repeat them with: "
                                + outcome.path("command").asText()));
    }
}
