package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.documents.Table;
import myobench.documents.Version;

/** The outcomes of one run. */
public record Report(List<Outcome> outcomes) {
    public Report {
        if (outcomes.isEmpty()) {
            throw new BadInputException("nothing to report: no scenario was run");
        }
        outcomes = List.copyOf(outcomes);
    }

    /** Whether no expectation failed. */
    public boolean passed() {
        return outcomes.stream().allMatch(Outcome::passed);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.document().put("version", Version.NUMBER).put("passed", passed());
        json.putArray("scenarios").addAll(outcomes.stream().map(Outcome::toJson).toList());
        return json;
    }

    /** The document of a command with one main outcome, the first, whose fields stand at the top level. */
    public ObjectNode toJsonOfOne() {
        return Json.document()
                .put("version", Version.NUMBER)
                .setAll(outcomes.get(0).toJson());
    }

    public String html() {
        return HtmlPage.render(this, Charts.problem());
    }

    /** Writes index.html, junit.xml, observations.csv and, from {@code result}, result.json. The caller commits. */
    public void write(Staging out, ObjectNode result) {
        out.write("index.html", html());
        out.write("junit.xml", JunitXml.render(this));
        out.write("result.json", Json.text(result));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("scenario", "subject", "condition", "measurement", "value", "weight")));
        outcomes.forEach(each -> each.findings()
                .observations()
                .table()
                .forEach(row -> rows.add(
                        Stream.concat(Stream.of(each.name()), row.stream()).toList())));
        out.write("observations.csv", Table.format(rows));
    }
}
