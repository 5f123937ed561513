package myobench.scenarios.gate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.ResolvedScenario;
import myobench.scoring.Change;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;
import myobench.scoring.metrics.Metrics;

/**
 * The regression gate. A measurement fails when it is worse than in an earlier result by more than chance explains,
 * and by more than the tolerance.
 *
 * @param tolerance points for a share, and a share of the earlier value for anything else
 */
public record RegressionGate(StoredResult earlier, double tolerance) {
    /** Ends the name of a change against the baseline. */
    static final String SUFFIX = "VsBaseline";

    /** Refuses a baseline that could never fail, as it has none of the scenarios. A bench's result goes with a run of one scenario by any name. */
    public static RegressionGate of(StoredResult earlier, double tolerance, List<String> names) {
        List<String> known = names(earlier.outcomes());
        if (names.size() == 1 && known.size() == 1 && earlier.outcomes().get(0).has("amplifier")) {
            ObjectNode bench = earlier.outcomes().get(0).deepCopy();
            return new RegressionGate(
                    new StoredResult(earlier.file(), List.of(bench.put("name", names.get(0)))), tolerance);
        }
        if (Collections.disjoint(names, known)) {
            throw new BadInputException(
                    earlier.file() + ": has none of the scenarios of this run; it has " + String.join(", ", known));
        }
        return new RegressionGate(earlier, tolerance);
    }

    /** A doubt for each scenario of the baseline that this run lacks. */
    public List<Remark> vanished(List<String> names) {
        List<String> left = new ArrayList<>(names(earlier.outcomes()));
        names.forEach(left::remove);
        return left.stream()
                .map(name -> new Remark(Remark.Kind.VANISHED, "", name + " is in the baseline, but not in this run"))
                .toList();
    }

    /** The outcomes with an expectation for each change. Outcomes of one name are paired in order. */
    public List<Outcome> judge(List<Outcome> outcomes) {
        List<JsonNode> unpaired = new ArrayList<>(earlier.outcomes());
        List<Outcome> judged = new ArrayList<>();
        for (Outcome now : outcomes) {
            int index = names(unpaired).indexOf(now.name());
            if (index < 0) {
                judged.add(now.with(List.of(Remark.note(now.name() + " is not in the baseline"))));
            } else {
                JsonNode before = unpaired.remove(index);
                judged.add(now.broken() ? now : judge(now, before));
            }
        }
        return judged;
    }

    private Outcome judge(Outcome now, JsonNode before) {
        List<Expectation> checks = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (Measurement old : Metrics.read(before)) {
            Measurement current = now.measurement(old.metric());
            Measurement change = current.changeFrom(old, SUFFIX, "the baseline's ");
            Optional<Expectation> check = new Change(old, current, sameSubjects(now, before))
                    .allowed(tolerance)
                    .map(limit -> new Expectation(change, limit));
            check.ifPresent(checks::add);
            rows.add(List.of(
                    old.name(),
                    old.valueText(),
                    current.valueText(),
                    change.valueText(),
                    check.map(each -> each.passed() ? "ok" : "worse").orElse("not judged")));
        }
        List<Figure> figures = new ArrayList<>(List.of(new Figure.Table(
                "Against the baseline",
                earlier.file() + ", with a tolerance of " + Numbers.plain(tolerance) + ".",
                List.of("Measurement", "Baseline", "Now", "Change", "Verdict"),
                rows)));
        List<List<String>> keys = new ArrayList<>();
        listChanges(
                "",
                before.path("scenario"),
                ResolvedScenario.difference(
                        before.path("scenario"), now.details().path("scenario")),
                keys);
        if (!keys.isEmpty()) {
            figures.add(new Figure.Table(
                    "Keys that changed", "Since the baseline.", List.of("Key", "Baseline", "Now"), keys));
        }
        return now.with(checks, figures).with(lost(now, before, checks.isEmpty()));
    }

    /** Doubts where the baseline had a limit or a requirement that this run lacks, or nothing to compare. */
    private static List<Remark> lost(Outcome now, JsonNode before, boolean nothingCompared) {
        Function<JsonNode, List<String>> checked = outcome -> outcome.path("expectations")
                .valueStream()
                .filter(each -> !each.path("measurement").asText().endsWith(SUFFIX))
                .flatMap(each -> Stream.concat(
                        Stream.of("the limit on " + each.path("measurement").asText()),
                        each.path("requirements").valueStream().map(JsonNode::asText)))
                .distinct()
                .toList();
        List<String> kept = checked.apply(now.toJson());
        List<Remark> doubts = new ArrayList<>();
        checked.apply(before).stream()
                .filter(each -> !kept.contains(each))
                .forEach(each -> doubts.add(
                        new Remark(Remark.Kind.VANISHED, each, "The baseline checked it, and this run does not.")));
        if (nothingCompared) {
            doubts.add(new Remark(
                    Remark.Kind.UNCHECKED, "baseline", "It has no measurement of this scenario that the gate judges."));
        }
        return doubts;
    }

    /** Subjects of the same name are the same people where the seed is the same. */
    private static boolean sameSubjects(Outcome now, JsonNode before) {
        return before.path("seed").asLong() == now.seed();
    }

    private static List<String> names(List<JsonNode> outcomes) {
        return outcomes.stream().map(each -> each.path("name").asText()).toList();
    }

    private static void listChanges(String prefix, JsonNode before, JsonNode changes, List<List<String>> rows) {
        changes.properties().forEach(field -> {
            JsonNode old = before.path(field.getKey());
            if (field.getValue().isObject()) {
                listChanges(prefix + field.getKey() + ".", old, field.getValue(), rows);
            } else {
                rows.add(List.of(
                        prefix + field.getKey(),
                        old.isMissingNode() ? "not set" : old.toString(),
                        field.getValue().isNull() ? "not set" : field.getValue().toString()));
            }
        });
    }
}
