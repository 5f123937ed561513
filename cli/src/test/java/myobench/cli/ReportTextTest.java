package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import myobench.documents.Json;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scoring.Expectation;
import myobench.scoring.Interval;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import myobench.scoring.Observations;
import myobench.scoring.metrics.GestureMetrics;
import org.junit.jupiter.api.Test;

class ReportTextTest {
    @Test
    void anExpectationShowsTheIntervalOfTheRunThatItJudged() {
        Measurement earlier = new Measurement(GestureMetrics.REJECTED, 0.9, 10, new Interval(0.6, 0.98), Map.of());
        Measurement latest = new Measurement(GestureMetrics.REJECTED, 0.2, 20, new Interval(0.1, 0.4), Map.of());
        Outcome outcome = new Outcome(
                "two\nruns",
                1,
                "",
                "",
                new Findings(List.of(latest), Observations.NONE, List.of(), Json.object()),
                List.of(new Expectation(earlier, new Limit(0.95, null))));
        assertThat(ReportText.of(new Report(List.of(outcome))))
                .startsWith("two runs\n")
                .containsIgnoringWhitespaces("rejectedShare 0.9 0.6 to 0.98 10 at least 0.95 FAILED")
                .endsWith("FAILED: 0 of 1 expectation met\n");
    }
}
