package myobench.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;

/** A report for CI servers: a test suite for each outcome, and a test case for each expectation, doubt and error. */
final class JunitXml {
    private enum Result {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    /** {@code fuller} is its name where another case has the same. */
    private record Case(String name, String fuller, Result result, String message, List<String> requirements) {}

    private record Property(String key, Object value) {}

    private final Report report;
    private final Set<String> suiteNames = new HashSet<>();
    private final List<Case> all = new ArrayList<>();

    private JunitXml(Report report) {
        this.report = report;
    }

    static String render(Report report) {
        return new JunitXml(report).render();
    }

    private String render() {
        List<Map<String, ?>> suites = new ArrayList<>();
        for (Outcome outcome : report.outcomes()) {
            List<Property> own = new ArrayList<>(
                    List.of(new Property("seed", outcome.seed()), new Property("command", outcome.command())));
            Stream.of("effective", "scenario", "system")
                    .filter(outcome.details()::has)
                    .forEach(key ->
                            own.add(new Property(key, outcome.details().get(key).toString())));
            if (outcome.details().has("generator")) {
                own.add(new Property(
                        "generator", outcome.details().get("generator").asText()));
            }
            List<Case> cases =
                    outcome.expectations().stream().map(this::testCase).toList();
            suites.add(suite(
                    outcome.name(),
                    outcome.command(),
                    own,
                    cases,
                    outcome.remarks(),
                    report.evidence().durationS(suites.size())));
        }
        if (!report.remarks().isEmpty()) {
            suites.add(suite("The run as a whole", "", List.of(), List.of(), report.remarks(), 0));
        }
        Map<String, Object> values = counts(all);
        values.put("suites", suites);
        values.put(
                "time",
                Numbers.fixed(
                        report.evidence().durationsS().stream()
                                .mapToDouble(each -> each)
                                .sum(),
                        3));
        return Templates.fill("junit.xml", values);
    }

    private Map<String, ?> suite(
            String name,
            String command,
            List<Property> own,
            List<Case> checks,
            List<Remark> remarks,
            double durationS) {
        // A marginal result is said in its own expectation's case. A note with a subject is on something not done.
        List<Case> cases = Stream.concat(
                        checks.stream(),
                        remarks.stream()
                                .filter(each -> each.kind() != Remark.Kind.MARGINAL
                                        && (each.kind() != Remark.Kind.NOTE
                                                || !each.subject().isEmpty()))
                                .map(this::testCase))
                .toList();
        all.addAll(cases);
        List<Property> properties = new ArrayList<>(own);
        report.evidence().record().forEach((key, value) -> properties.add(new Property(key, value)));
        report.evidence().hashes().forEach((file, hash) -> properties.add(new Property("sha256 of " + file, hash)));
        Set<String> taken = new HashSet<>();
        Map<String, Object> values = counts(cases);
        values.putAll(Map.of(
                "name", unique(name, suiteNames),
                "command", command,
                "timestamp", report.evidence().started().toString().substring(0, 19),
                "time", Numbers.fixed(durationS, 3),
                "caseTime", Numbers.fixed(durationS / Math.max(1, cases.size()), 3),
                "properties",
                        properties.stream()
                                .map(each -> Map.of("key", each.key, "value", each.value))
                                .toList(),
                "notes",
                        remarks.stream()
                                .filter(each -> each.kind() == Remark.Kind.NOTE)
                                .map(Remark::line)
                                .collect(Collectors.joining("\n")),
                "cases",
                        cases.stream()
                                .map(each -> Map.of(
                                        "case",
                                        unique(
                                                cases.stream()
                                                                        .filter(other -> other.name.equals(each.name))
                                                                        .count()
                                                                > 1
                                                        ? each.fuller
                                                        : each.name,
                                                taken),
                                        "message",
                                        each.message,
                                        "traced",
                                        !each.requirements.isEmpty(),
                                        "requirements",
                                        each.requirements,
                                        "isPassed",
                                        each.result == Result.PASSED,
                                        "isFailure",
                                        each.result == Result.FAILURE,
                                        "isError",
                                        each.result == Result.ERROR,
                                        "isSkipped",
                                        each.result == Result.SKIPPED))
                                .toList()));
        return values;
    }

    private Case testCase(Expectation each) {
        List<String> ids = each.check().requirement();
        String name = (ids.isEmpty() ? "" : String.join(", ", ids) + ": ") + each.title();
        Measurement judged = each.judged();
        String message = each.marginal()
                ? "Marginal: " + each.describe() + ", but " + each.advice()
                : each.describe() + " ("
                        + (judged.interval().exists() ? "95 % interval " + judged.intervalText() + "; " : "") + "count "
                        + judged.countText() + ")";
        return new Case(
                name,
                name + " " + each.limitText(),
                !each.passed() || (report.strict() && each.marginal()) ? Result.FAILURE : Result.PASSED,
                message,
                ids);
    }

    private Case testCase(Remark each) {
        String name = !each.subject().isEmpty()
                ? each.subject()
                : each.kind() == Remark.Kind.UNCHECKED
                        ? "expectations"
                        : each.kind().title();
        Result result = each.kind() == Remark.Kind.ERROR
                ? Result.ERROR
                : each.fails(report.strict()) ? Result.FAILURE : Result.SKIPPED;
        return new Case(name, name + ": " + Names.of(each.kind()), result, each.line(), each.requirements());
    }

    private static Map<String, Object> counts(List<Case> cases) {
        Map<String, Object> counts = new HashMap<>(Map.of("tests", cases.size()));
        Map.of("failures", Result.FAILURE, "errors", Result.ERROR, "skipped", Result.SKIPPED)
                .forEach((key, result) -> counts.put(
                        key,
                        cases.stream().filter(each -> each.result == result).count()));
        return counts;
    }

    /** CI servers show only one of the cases that share a name. */
    private static String unique(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + " #" + number;
        }
        return free;
    }
}
