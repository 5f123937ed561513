package myobench.reports;

import java.util.List;
import java.util.Map;
import myobench.scoring.Expectation;

/** A report for CI servers: a test suite for each outcome, and a test case for each expectation. */
final class JunitXml {
    private JunitXml() {}

    static String render(Report report) {
        List<Outcome> outcomes = report.outcomes();
        return Templates.fill(
                "junit.xml",
                Map.of(
                        "tests", outcomes.stream().mapToInt(JunitXml::tests).sum(),
                        "failures",
                                outcomes.stream().mapToLong(Outcome::failures).sum(),
                        "suites", outcomes.stream().map(JunitXml::suite).toList()));
    }

    /** An outcome with no expectations has one test case, which is skipped. */
    private static int tests(Outcome outcome) {
        return Math.max(1, outcome.expectations().size()) + outcome.skipped().size();
    }

    private static Map<String, ?> suite(Outcome outcome) {
        return Map.of(
                "name", outcome.name(),
                "seed", outcome.seed(),
                "command", outcome.command(),
                "tests", tests(outcome),
                "failures", outcome.failures(),
                "skipped",
                        (outcome.expectations().isEmpty() ? 1 : 0)
                                + outcome.skipped().size(),
                "unmeasured",
                        outcome.skipped().entrySet().stream()
                                .map(each -> Map.of("measurement", each.getKey(), "message", each.getValue()))
                                .toList(),
                "cases", outcome.expectations().stream().map(JunitXml::testCase).toList());
    }

    private static Map<String, ?> testCase(Expectation expectation) {
        return Map.of(
                "measurement", expectation.measurement().name(),
                "failed", !expectation.passed(),
                "message", expectation.describe());
    }
}
