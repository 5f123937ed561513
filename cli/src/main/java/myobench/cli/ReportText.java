package myobench.cli;

import java.util.List;
import java.util.stream.Collectors;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;

/** A report as a short table for each outcome, and a verdict. */
final class ReportText {
    private ReportText() {}

    static String of(Report report) {
        String tables = report.outcomes().stream().map(ReportText::of).collect(Collectors.joining("\n"));
        List<Expectation> all = report.outcomes().stream()
                .flatMap(each -> each.expectations().stream())
                .toList();
        long met = all.stream().filter(Expectation::passed).count();
        return all.isEmpty()
                ? tables
                : tables + "\n" + (report.passed() ? "PASSED: " : "FAILED: ") + met + " of " + all.size()
                        + (all.size() == 1 ? " expectation met\n" : " expectations met\n");
    }

    private static String of(Outcome outcome) {
        TextTable table = new TextTable("  ");
        table.add(
                "measurement",
                "value",
                "95 % interval",
                "count",
                outcome.expectations().isEmpty() ? "" : "expected");
        for (Measurement each : outcome.measurements()) {
            List<Expectation> checks = outcome.expectations().stream()
                    .filter(expectation -> expectation.measurement().name().equals(each.name()))
                    .toList();

            if (checks.isEmpty()) {
                table.add(each.name(), each.valueText(), each.intervalText(), Long.toString(each.count()));
            }
            for (Expectation check : checks) {
                String result = check.marginal() ? "marginal" : check.passed() ? "ok" : "FAILED";
                Measurement checked = check.measurement();
                table.add(
                        each.name(),
                        check.valueText(),
                        checked.intervalText(),
                        Long.toString(checked.count()),
                        check.limitText(),
                        result);
            }
        }
        return TextTable.printable(outcome.name()) + "\n" + table.text();
    }
}
