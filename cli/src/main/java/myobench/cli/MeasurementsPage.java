package myobench.cli;

import myobench.scoring.metrics.MetricGroup;
import myobench.scoring.metrics.Metrics;

/** The manual's page of measurements, made from their declarations. */
final class MeasurementsPage {
    private static final String OPENING = """
            # Measurements

            Every number that a report can hold, as `myobench list measurements --markdown` prints them. Each can take a
            [limit](verdicts.md), and the [regression gate](sweeps.md#the-regression-gate) follows the column Better. The
            [glossary](glossary.md) explains the terms, the abbreviations and the kinds of interval.
            """;

    private MeasurementsPage() {}

    static String markdown() {
        StringBuilder page = new StringBuilder(OPENING);
        for (MetricGroup group : Metrics.groups()) {
            page.append("\n## " + group.title()
                    + "\n\n| Name | Meaning | Unit | Better | Value and 95 % interval |\n|---|---|---|---|---|\n");
            group.metrics()
                    .forEach(each -> page.append(String.join(
                            " | ",
                            "| `" + each.name() + "`",
                            each.summary() + ". " + each.definition(),
                            each.unit().symbol(),
                            each.better().key(),
                            each.statistic().summary() + " |\n")));
        }
        return page.toString();
    }
}
