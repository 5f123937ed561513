package myobench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.reports.Report;
import myobench.reports.Requirement;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;

/** A report as a short table for each outcome, its doubts, its requirements, and a verdict. */
final class ReportText {
    private ReportText() {}

    static String of(Report report) {
        List<String> parts = new ArrayList<>();
        report.outcomes()
                .forEach(each -> parts.add(
                        TextTable.printable(each.name()) + "\n" + table(each) + of("  ", report.remarks(each))));
        parts.add(of("", report.remarks()));
        TextTable traced = new TextTable("  ");
        report.requirements()
                .forEach(each -> traced.add(
                        each.id(),
                        each.verdict() == Requirement.Verdict.PASSED
                                ? "ok"
                                : each.passed()
                                        ? Names.of(each.verdict())
                                        : each.verdict().name()));
        parts.add(report.requirements().isEmpty() ? "" : "Requirements\n" + traced.text());
        if (!report.passed()
                || report.outcomes().stream()
                        .anyMatch(each -> !each.expectations().isEmpty())) {
            parts.add((report.passed() ? "PASSED: " : "FAILED: ") + report.tally() + "\n");
        }
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
    }

    static String of(String indent, List<Remark> remarks) {
        return remarks.stream()
                .map(each -> indent + TextTable.printable(each.line()) + "\n")
                .collect(Collectors.joining());
    }

    private static String table(Outcome outcome) {
        TextTable table = new TextTable("  ");
        boolean people = outcome.measurements().stream()
                .anyMatch(each -> each.populationInterval().exists());
        Consumer<List<String>> add = cells -> table.add(IntStream.range(0, cells.size())
                .filter(i -> people || i != 3)
                .mapToObj(cells::get)
                .toList());
        add.accept(List.of(
                "measurement",
                "value",
                "95 % interval",
                "for people",
                "count",
                outcome.expectations().isEmpty() ? "" : "expected"));
        List<String> names = Stream.concat(
                        outcome.measurements().stream(),
                        outcome.expectations().stream().map(Expectation::measurement))
                .map(Measurement::name)
                .distinct()
                .toList();
        for (String name : names) {
            List<Expectation> checks = outcome.expectations().stream()
                    .filter(each -> each.measurement().name().equals(name))
                    .toList();
            outcome.measurements().stream()
                    .filter(each -> each.name().equals(name)
                            && checks.stream().noneMatch(check -> check.check().plain()))
                    .forEach(each -> add.accept(List.of(
                            name,
                            each.valueText(),
                            each.intervalText(),
                            each.text(each.populationInterval()),
                            each.countText())));
            for (Expectation check : checks) {
                Measurement judged = check.judged();
                add.accept(List.of(
                        check.title(),
                        check.valueText(),
                        judged.intervalText(),
                        judged.text(judged.populationInterval()),
                        judged.countText(),
                        check.limitText(),
                        check.marginal() ? "marginal" : check.passed() ? "ok" : "FAILED"));
            }
        }
        return names.isEmpty() ? "" : table.text();
    }
}
