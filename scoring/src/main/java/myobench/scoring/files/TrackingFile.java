package myobench.scoring.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.documents.Table;
import myobench.documents.TextFiles;
import myobench.scoring.targets.TargetCursor;
import myobench.scoring.targets.TargetLog;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;

/** What a truth file says of a tracking task: the values that a system must predict. */
public record TrackingFile(List<String> names, double stepS, Block values) {

    /** Empty for the truth of another task. It stops before the firings, which may fill hundreds of megabytes. */
    public static Optional<TrackingFile> read(Path file) {
        try (JsonParser parser = Json.parser(TextFiles.open(file))) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME
                    && !parser.currentName().equals("muscles")) {
                parser.nextToken();
                if (parser.currentName().equals("tracking")) {
                    return Optional.of(of(file, parser.readValueAsTree()));
                }
                parser.skipChildren();
            }
            return Optional.empty();
        } catch (JsonProcessingException leftToTruthFile) {
            return Optional.empty();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static TrackingFile of(Path file, JsonNode tracking) {
        String predicted = tracking.path("predicted").asText("achieved");
        List<JsonNode> targets = tracking.path("targets").valueStream().toList();
        List<JsonNode> series =
                targets.stream().map(each -> each.path(predicted)).toList();
        double stepS = tracking.path("stepS").asDouble();
        if (!(stepS >= 1 / Layout.HIGHEST_RATE_HZ && stepS <= 1)
                || series.isEmpty()
                || series.size() > Layout.MOST_CHANNELS
                || !series.stream()
                        .allMatch(
                                each -> each.size() == Math.max(1, series.get(0).size())
                                        && each.valueStream().allMatch(JsonNode::isNumber))) {
            throw new BadInputException(
                    file + ": tracking is damaged; expected a stepS of up to 1, and targets with equally many "
                            + predicted + " values");
        }
        return new TrackingFile(
                targets.stream().map(each -> each.path("name").asText()).toList(),
                stepS,
                Block.beside(series.stream()
                        .map(each -> new Block(
                                1,
                                each.valueStream()
                                        .mapToDouble(JsonNode::asDouble)
                                        .toArray()))
                        .toList()));
    }

    /** Anyone's values beside this truth: a table with time_s and a column for each target, or the JSON of recognize. */
    public TargetLog beside(AnswerFile found) {
        List<Table.Row> rows = found.rows("time_s");
        double[] timesS = rows.isEmpty()
                ? AnswerFile.numbers(found.document().get("timesS"))
                : rows.stream().mapToDouble(AnswerFile::timeS).toArray();
        Map<String, double[]> given = rows.isEmpty() ? listed(found.document().get("targets")) : columns(rows);
        boolean named =
                names.stream().allMatch(name -> Names.find(name, given.keySet()).isPresent());
        if (timesS.length == 0
                || (!named && given.size() != names.size())
                || given.values().stream().anyMatch(each -> each.length != timesS.length)) {
            throw found.error("expected times, with a value at each for " + String.join(", ", names)
                    + ": the column time_s and one for each target");
        }
        List<Block> outputs = (named
                        ? names.stream()
                                .map(name -> Names.find(name, given.keySet()).orElseThrow())
                        : given.keySet().stream())
                .map(name -> new Block(1, Objects.requireNonNull(given.get(name))))
                .toList();
        double endS = stepS * values.samples();
        List<Block> truths = new ArrayList<>();
        try (TargetCursor cursor = new TargetCursor(Source.of(new Layout(1 / stepS, names.size()), values))) {
            for (int i = 0; i < timesS.length; i++) {
                if (timesS[i] < 0 || timesS[i] > endS || (i > 0 && timesS[i] <= timesS[i - 1])) {
                    throw found.error("has the time " + Numbers.plain(timesS[i])
                            + "; expected rising seconds from 0 to " + Numbers.rounded(endS, 6));
                }
                truths.add(new Block(names.size(), cursor.at(timesS[i])));
            }
        }
        return new TargetLog(timesS, Block.join(names.size(), truths), Block.beside(outputs));
    }

    /** In their order, by which they are matched if their names are not the truth's. */
    private static Map<String, double[]> listed(Node targets) {
        Map<String, double[]> given = new LinkedHashMap<>();
        targets.items().forEach(each -> given.put(each.get("name").text(), AnswerFile.numbers(each.get("values"))));
        return given;
    }

    private Map<String, double[]> columns(List<Table.Row> rows) {
        Map<String, double[]> given = new LinkedHashMap<>();
        for (String name : names) {
            Names.find(name, rows.get(0).cells().keySet())
                    .ifPresent(column -> given.put(
                            name,
                            rows.stream()
                                    .mapToDouble(row -> row.number(column)
                                            .orElseThrow(() -> row.error(column + " is empty; expected a number")))
                                    .toArray()));
        }
        return given;
    }
}
