package myobench.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import myobench.documents.TextFiles;
import myobench.documents.Version;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;

/** A report for people: one page that needs no script and no other file. */
final class HtmlPage {
    private static final Map<String, String> PASSED = Map.of("text", "Passed", "style", "passed");
    private static final Map<String, String> FAILED = Map.of("text", "Failed", "style", "failed");
    private static final Map<String, String> MARGINAL = Map.of("text", "Marginal", "style", "marginal");
    private static final Map<String, String> SKIPPED = Map.of("text", "Skipped", "style", "unchecked");
    private static final Map<String, String> UNCHECKED = Map.of("text", "Measured", "style", "unchecked");

    private HtmlPage() {}

    /** With a {@code chartProblem}, the page states it and leaves the charts out. */
    static String render(Report report, Optional<String> chartProblem) {
        List<Outcome> outcomes = report.outcomes();
        List<Expectation> all =
                outcomes.stream().flatMap(each -> each.expectations().stream()).toList();
        List<Map<String, ?>> findings = findings(outcomes, each -> !each.passed());
        findings.addAll(findings(outcomes, Expectation::marginal));
        List<Map<String, ?>> sections = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            sections.add(section(outcomes.get(i), id(i), chartProblem.isEmpty()));
        }
        return Templates.fill(
                "index.html",
                Map.of(
                        "style",
                        TextFiles.resource(HtmlPage.class, "style.css"),
                        "verdict",
                        verdict(all),
                        "tally",
                        tally(all) + uncheckedNote(outcomes),
                        "anyFindings",
                        !findings.isEmpty(),
                        "findings",
                        findings,
                        "chartProblem",
                        chartProblem.orElse(""),
                        "several",
                        outcomes.size() > 1,
                        "outcomes",
                        sections,
                        "version",
                        Version.NUMBER));
    }

    private static List<Map<String, ?>> findings(List<Outcome> outcomes, Predicate<Expectation> wanted) {
        List<Map<String, ?>> findings = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            for (Expectation each :
                    outcomes.get(i).expectations().stream().filter(wanted).toList()) {
                String doubt = each.marginal()
                        ? ", but its interval is " + each.measurement().intervalText()
                        : "";
                findings.add(Map.of(
                        "id", id(i),
                        "name", outcomes.get(i).name(),
                        "verdict", result(each),
                        "text", each.describe() + doubt));
            }
        }
        return findings;
    }

    private static Map<String, ?> section(Outcome outcome, String id, boolean drawCharts) {
        return Map.of(
                "id", id,
                "name", outcome.name(),
                "verdict", verdict(outcome.expectations()),
                "tally", tally(outcome.expectations()),
                "description", outcome.description(),
                "unchecked", outcome.expectations().isEmpty(),
                "measured", !rows(outcome).isEmpty(),
                "measurements", rows(outcome),
                "figures",
                        outcome.figures().stream()
                                .map(figure -> HtmlFigures.values(figure, drawCharts))
                                .toList(),
                "origin", Map.of("command", outcome.command(), "seed", outcome.seed()));
    }

    /** A row for each expectation, and then for each measurement that has none. */
    private static List<Map<String, ?>> rows(Outcome outcome) {
        List<Map<String, ?>> rows = new ArrayList<>();
        Set<String> checked = new HashSet<>();
        for (Expectation each : outcome.expectations()) {
            checked.add(each.measurement().name());
            rows.add(row(each.measurement(), each.valueText(), each.limitText(), result(each)));
        }
        outcome.measurements().stream()
                .filter(each -> !checked.contains(each.name()))
                .forEach(each -> rows.add(row(
                        each, each.valueText(), "", outcome.skipped().containsKey(each.name()) ? SKIPPED : UNCHECKED)));
        return rows;
    }

    private static Map<String, ?> row(
            Measurement measurement, String value, String limit, Map<String, String> verdict) {
        return Map.of(
                "title",
                measurement.metric().summary(),
                "key",
                measurement.name(),
                "value",
                value,
                "interval",
                measurement.intervalText(),
                "count",
                measurement.count(),
                "limit",
                limit,
                "checked",
                !verdict.equals(UNCHECKED),
                "verdict",
                verdict);
    }

    private static Map<String, String> result(Expectation expectation) {
        return expectation.marginal() ? MARGINAL : expectation.passed() ? PASSED : FAILED;
    }

    private static Map<String, String> verdict(List<Expectation> expectations) {
        return expectations.isEmpty()
                ? UNCHECKED
                : expectations.stream().allMatch(Expectation::passed) ? PASSED : FAILED;
    }

    private static String tally(List<Expectation> expectations) {
        if (expectations.isEmpty()) {
            return "This report as a whole neither passes nor fails.";
        }
        long met = expectations.stream().filter(Expectation::passed).count();
        return met + " of " + expectations.size()
                + (expectations.size() == 1 ? " expectation met." : " expectations met.");
    }

    private static String uncheckedNote(List<Outcome> outcomes) {
        long unchecked =
                outcomes.stream().filter(each -> each.expectations().isEmpty()).count();
        return unchecked == 0 || unchecked == outcomes.size()
                ? ""
                : " None were set for " + unchecked + " of the " + outcomes.size() + " scenarios.";
    }

    private static String id(int index) {
        return "scenario-" + (index + 1);
    }
}
