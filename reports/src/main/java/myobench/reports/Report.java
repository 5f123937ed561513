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
import myobench.scoring.Expectation;

/**
 * The outcomes of one run, and its verdict.
 *
 * @param remarks those on the run as a whole
 */
public record Report(List<Outcome> outcomes, List<Remark> remarks, Mode mode, Evidence evidence) {
    /** A command that only measures need check nothing. A strict one fails on any doubt. */
    public enum Mode {
        MEASURES,
        JUDGES,
        STRICT
    }

    public Report {
        if (outcomes.isEmpty()) {
            throw new BadInputException("nothing to report: no scenario was run");
        }
        outcomes = List.copyOf(outcomes);
    }

    /** Of a command that only measures. */
    public Report(List<Outcome> outcomes) {
        this(outcomes, List.of(), Mode.MEASURES, Evidence.now());
    }

    public boolean strict() {
        return mode == Mode.STRICT;
    }

    public boolean passed() {
        return outcomes.stream().allMatch(this::passed) && remarks.stream().noneMatch(each -> each.fails(strict()));
    }

    boolean passed(Outcome outcome) {
        return strict() ? outcome.passedStrictly() : outcome.passed();
    }

    /** Those of an outcome that are worth saying here. */
    public List<Remark> remarks(Outcome outcome) {
        return mode == Mode.MEASURES && outcome.expectations().isEmpty()
                ? outcome.findings().remarks()
                : outcome.remarks();
    }

    public List<Requirement> requirements() {
        return Requirement.of(outcomes, strict());
    }

    /** Such as "3 of 4 expectations met", and why it fails all the same if it does. */
    public String tally() {
        List<Expectation> all =
                outcomes.stream().flatMap(each -> each.expectations().stream()).toList();
        long met = all.stream().filter(Expectation::passed).count();
        long broken = outcomes.stream().filter(Outcome::broken).count();
        return met + " of " + all.size() + (all.size() == 1 ? " expectation met" : " expectations met")
                + (broken > 0
                        ? ", and " + broken + " of " + outcomes.size() + " scenarios could not be run"
                        : met == all.size() && !passed() ? ", but --strict allows no doubt" : "");
    }

    public ObjectNode toJson() {
        ObjectNode json = heading();
        json.putArray("scenarios").addAll(outcomes.stream().map(this::toJson).toList());
        return json;
    }

    /** The document of a command with one main outcome, the first, whose fields stand at the top level. */
    public ObjectNode toJsonOfOne() {
        ObjectNode json = Json.document().put("version", Version.NUMBER).setAll(toJson(outcomes.get(0)));
        json.withArrayProperty("remarks").addAll(Remark.toJson(remarks));
        heading().properties().forEach(field -> json.putIfAbsent(field.getKey(), field.getValue()));
        return json.put("passed", passed());
    }

    /** A document of the command's own making, with this report's evidence and remarks. */
    public ObjectNode stamp(ObjectNode document) {
        return document.<ObjectNode>setAll(evidence.toJson()).set("remarks", Remark.toJson(remarks));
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
        if (rows.size() > 1 || mode != Mode.MEASURES) {
            out.write("observations.csv", Table.format(rows));
        }
    }

    private ObjectNode heading() {
        ObjectNode json = stamp(Json.document()
                .put("version", Version.NUMBER)
                .put("passed", passed())
                .put("strict", strict()));
        json.putArray("requirements")
                .addAll(requirements().stream().map(Requirement::toJson).toList());
        return json;
    }

    private ObjectNode toJson(Outcome outcome) {
        return outcome.toJson().put("passed", passed(outcome)).set("remarks", Remark.toJson(remarks(outcome)));
    }
}
