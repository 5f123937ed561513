package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myobench.documents.Json;
import myobench.reports.Expectation;
import myobench.reports.Limit;
import myobench.reports.Measurement;
import myobench.reports.Outcome;
import myobench.reports.Report;
import org.junit.jupiter.api.Test;

class ReportTextTest {
    @Test
    void anExpectationShowsTheIntervalOfTheRunThatItJudged() {
        Measurement earlier = new Measurement("share", "", "", 0.9, 10, 0.6, 0.98);
        Measurement latest = new Measurement("share", "", "", 0.2, 20, 0.1, 0.4);
        Outcome outcome = new Outcome(
                "two\nruns",
                1,
                "",
                "",
                List.of(latest),
                List.of(new Expectation(earlier, new Limit(0.95, null))),
                List.of(),
                Json.object());
        assertThat(ReportText.of(new Report(List.of(outcome))))
                .startsWith("two runs\n")
                .containsIgnoringWhitespaces("share 0.9 0.6 to 0.98 10 at least 0.95 FAILED")
                .endsWith("FAILED: 0 of 1 expectation met\n");
    }
}
