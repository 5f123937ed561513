package myobench.reports;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.documents.TextFiles;
import myobench.documents.Version;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;

/** A report for people: one page that needs no script and no other file. */
final class HtmlPage {
    private static final Map<String, String> PASSED = badge("Passed", "passed");
    private static final Map<String, String> FAILED = badge("Failed", "failed");
    private static final Map<String, String> SKIPPED = badge("Skipped", "unchecked");
    private static final Map<String, String> MEASURED = badge("Measured", "unchecked");

    private HtmlPage() {}

    /** With a {@code chartProblem}, the page states it and leaves the charts out. */
    static String render(Report report, Optional<String> chartProblem) {
        List<Outcome> outcomes = report.outcomes();
        List<Map<String, ?>> failures = new ArrayList<>();
        List<Map<String, ?>> remarks = new ArrayList<>();
        List<Map<String, ?>> sections = new ArrayList<>();
        report.remarks().forEach(each -> remarks.add(finding("", "", badge(each), each.sentence())));
        for (Outcome outcome : outcomes) {
            String id = "scenario-" + (sections.size() + 1);
            outcome.expectations().stream()
                    .filter(each -> !each.passed())
                    .forEach(each -> failures.add(finding(id, outcome.name(), FAILED, each.describe())));
            report.remarks(outcome)
                    .forEach(each -> (each.kind() == Remark.Kind.ERROR ? failures : remarks)
                            .add(finding(id, outcome.name(), badge(each), each.sentence())));
            sections.add(section(report, outcome, id, chartProblem.isEmpty()));
        }
        failures.addAll(remarks);
        boolean checked =
                outcomes.stream().anyMatch(each -> !each.expectations().isEmpty());
        Map<String, Object> values = new HashMap<>(Map.of(
                "style",
                TextFiles.resource(HtmlPage.class, "style.css"),
                "verdict",
                !report.passed() ? FAILED : checked ? PASSED : MEASURED,
                "tally",
                checked || !report.passed() ? report.tally() + "." : "This report as a whole neither passes nor fails.",
                "anyFindings",
                !failures.isEmpty(),
                "findings",
                failures,
                "chartProblem",
                chartProblem.orElse(""),
                "several",
                outcomes.size() > 1,
                "outcomes",
                sections,
                "version",
                Version.NUMBER));
        values.putAll(Map.of(
                "date", report.evidence().date(),
                "strict", report.strict(),
                "record", pairs(report.evidence().record()),
                "anyFiles", !report.evidence().hashes().isEmpty(),
                "files", pairs(report.evidence().hashes()),
                "traced", !report.requirements().isEmpty(),
                "requirements",
                        report.requirements().stream()
                                .map(each -> Map.of(
                                        "id", each.id(),
                                        "verdict", badge(each.verdict(), each.passed()),
                                        "checks",
                                                each.traces().stream()
                                                        .map(trace -> Map.of(
                                                                "scenario", trace.scenario(), "text", trace.text()))
                                                        .toList()))
                                .toList()));
        return Templates.fill("index.html", values);
    }

    private static Map<String, ?> finding(String id, String name, Map<String, String> verdict, String text) {
        return Map.of("id", id, "name", name, "verdict", verdict, "text", text);
    }

    private static Map<String, ?> section(Report report, Outcome outcome, String id, boolean drawCharts) {
        Map<String, String> settings = new LinkedHashMap<>();
        flatten("effective", outcome.details().path("effective"), settings);
        flatten("system", outcome.details().path("system"), settings);
        flatten("", outcome.details().path("scenario"), settings);
        List<Map<String, ?>> rows = rows(outcome);
        return Map.of(
                "id", id,
                "name", outcome.name(),
                "verdict",
                        !report.passed(outcome)
                                ? FAILED
                                : outcome.expectations().isEmpty() ? MEASURED : PASSED,
                "tally", outcome.expectations().isEmpty() ? "" : new Report(List.of(outcome)).tally() + ".",
                "description", outcome.description(),
                "unchecked", outcome.expectations().isEmpty(),
                "numbers",
                        Map.of(
                                "measured",
                                !rows.isEmpty(),
                                "measurements",
                                rows,
                                "population",
                                outcome.measurements().stream()
                                        .anyMatch(each ->
                                                each.populationInterval().exists())),
                "figures",
                        outcome.figures().stream()
                                .map(figure -> HtmlFigures.values(figure, drawCharts))
                                .toList(),
                "origin",
                        Map.of(
                                "command",
                                outcome.command(),
                                "seed",
                                outcome.seed(),
                                "anySettings",
                                !settings.isEmpty(),
                                "settings",
                                pairs(settings)));
    }

    /** A row for each expectation, and then for each measurement that has none on it as a whole. */
    private static List<Map<String, ?>> rows(Outcome outcome) {
        List<Map<String, ?>> rows = new ArrayList<>();
        for (Expectation each : outcome.expectations()) {
            String key = Stream.concat(Stream.of(each.title()), each.check().requirement().stream())
                    .collect(Collectors.joining(" \u00B7 "));
            rows.add(row(
                    each.measurement().metric(),
                    key,
                    each.judged(),
                    each.valueText(),
                    each.limitText(),
                    badge(Requirement.Verdict.of(each), each.passed())));
        }
        outcome.measurements().stream()
                .filter(each -> outcome.expectations().stream()
                        .noneMatch(other -> other.check().plain()
                                && other.measurement().name().equals(each.name())))
                .forEach(each -> rows.add(row(
                        each.metric(),
                        each.name(),
                        each,
                        each.valueText(),
                        "",
                        outcome.skipped().containsKey(each.name()) ? SKIPPED : MEASURED)));
        return rows;
    }

    private static Map<String, ?> row(
            Metric metric, String key, Measurement shown, String value, String limit, Map<String, String> verdict) {
        return Map.of(
                "title",
                metric.summary(),
                "definition",
                metric.definition(),
                "key",
                key,
                "value",
                value,
                "interval",
                shown.intervalText(),
                "people",
                shown.text(shown.populationInterval()),
                "count",
                shown.countText(),
                "limit",
                limit,
                "checked",
                !verdict.equals(MEASURED),
                "verdict",
                verdict);
    }

    private static void flatten(String key, JsonNode node, Map<String, String> into) {
        if (node.isObject()) {
            node.properties()
                    .forEach(field ->
                            flatten((key.isEmpty() ? "" : key + ".") + field.getKey(), field.getValue(), into));
        } else if (!node.isMissingNode() && !node.isNull()) {
            into.put(key, node.isTextual() ? node.asText() : node.toString());
        }
    }

    private static List<Map<String, String>> pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .map(each -> Map.of("key", each.getKey(), "value", each.getValue()))
                .toList();
    }

    private static Map<String, String> badge(Remark remark) {
        return badge(
                remark.kind().title(),
                remark.doubt() ? "marginal" : remark.kind() == Remark.Kind.ERROR ? "failed" : "unchecked");
    }

    private static Map<String, String> badge(Requirement.Verdict verdict, boolean passed) {
        String text = verdict.name().charAt(0) + Names.of(verdict).substring(1);
        return badge(text, !passed ? "failed" : verdict == Requirement.Verdict.PASSED ? "passed" : "marginal");
    }

    private static Map<String, String> badge(String text, String style) {
        return Map.of("text", text, "style", style);
    }
}
