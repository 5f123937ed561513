package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.scoring.Checks;
import myobench.scoring.Expectation;

/** A requirement's id, and everything in a run that bears on it. */
public record Requirement(String id, List<Trace> traces, boolean strict) {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** From the best to the worst. */
    public enum Verdict {
        PASSED,
        MARGINAL,
        DOUBTFUL,
        SKIPPED,
        FAILED,
        ERROR;

        static Verdict of(Expectation expectation) {
            return expectation.marginal() ? MARGINAL : expectation.passed() ? PASSED : FAILED;
        }
    }

    /** One check, or one reason why it was not made or cannot be trusted. */
    public record Trace(String scenario, String text, Verdict verdict) {}

    /** In the order of their ids, with REQ-9 before REQ-10. */
    static List<Requirement> of(List<Outcome> outcomes, boolean strict) {
        Map<String, List<Trace>> traces = new LinkedHashMap<>();
        BiConsumer<List<String>, Trace> add = (ids, trace) -> ids.forEach(
                id -> traces.computeIfAbsent(id, first -> new ArrayList<>()).add(trace));
        for (Outcome outcome : outcomes) {
            outcome.expectations()
                    .forEach(each -> add.accept(
                            each.check().requirement(), new Trace(outcome.name(), each.describe(), Verdict.of(each))));
            for (Remark each : outcome.remarks()) {
                Verdict verdict = each.kind() == Remark.Kind.ERROR
                        ? Verdict.ERROR
                        : each.kind() == Remark.Kind.SKIPPED ? Verdict.SKIPPED : Verdict.DOUBTFUL;
                // A system that cannot keep up puts every result of its scenario in doubt.
                add.accept(
                        each.kind() == Remark.Kind.TOO_SLOW
                                ? Checks.requirements(outcome.expectations().stream()
                                        .map(Expectation::check)
                                        .toList())
                                : each.requirements(),
                        new Trace(outcome.name(), each.line(), verdict));
            }
        }
        return traces.entrySet().stream()
                .map(each -> new Requirement(each.getKey(), each.getValue(), strict))
                .sorted(Comparator.comparing(each -> NUMBER.matcher(each.id)
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group())))
                .toList();
    }

    /** The worst of its traces. */
    public Verdict verdict() {
        return traces.stream()
                .map(Trace::verdict)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** A requirement with a check that was never made has not passed, strict or not. */
    public boolean passed() {
        return verdict().compareTo(strict ? Verdict.PASSED : Verdict.DOUBTFUL) <= 0;
    }

    ObjectNode toJson() {
        return Json.object()
                .put("id", id)
                .put("passed", passed())
                .put("verdict", Names.of(verdict()))
                .set("checks", Json.tree(traces));
    }
}
