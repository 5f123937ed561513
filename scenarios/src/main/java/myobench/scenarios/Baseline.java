package myobench.scenarios;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.reports.Expectation;
import myobench.reports.Figure;
import myobench.reports.Limit;
import myobench.reports.Measurement;
import myobench.reports.Outcome;

/**
 * The regression gate. A measurement fails when it is worse than in an earlier result by more than chance explains,
 * and by more than the tolerance.
 *
 * @param tolerance points for a share, and a share of the earlier value for anything else
 */
public record Baseline(StoredResult earlier, double tolerance) {
    private static final String LOWER_IS_BETTER =
            ".*(false|missed|wrong|repeated|latency|(?<!clock)error|invented|duplicate|overshoot|rejected|digit|gatemiss|muscleonly).*";
    private static final String HIGHER_IS_BETTER =
            ".*(accura|agreement|precision|recall|throughput|completion|efficiency|oncourse|targetshare|gateshare).*";

    /** Refuses a baseline that could never fail, as it has none of the scenarios. */
    public void requireAny(List<String> names) {
        List<String> known = names(earlier.outcomes());
        if (Collections.disjoint(names, known)) {
            throw new BadInputException(
                    earlier.file() + ": has none of the scenarios of this run; it has " + String.join(", ", known));
        }
    }

    /** A remark on each scenario that only one side has, and that the gate therefore does not judge. */
    public List<String> unpaired(List<String> names) {
        List<String> known = names(earlier.outcomes());
        return Stream.concat(
                        names.stream()
                                .filter(name -> !known.contains(name))
                                .map(name -> name + " is not in the baseline"),
                        known.stream()
                                .filter(name -> !names.contains(name))
                                .map(name -> name + " is in the baseline, but not in this run"))
                .toList();
    }

    /** The outcomes with an expectation for each change. Outcomes of one name are paired in order. */
    public List<Outcome> judge(List<Outcome> outcomes) {
        List<JsonNode> unpaired = new ArrayList<>(earlier.outcomes());
        List<Outcome> judged = new ArrayList<>();
        for (Outcome now : outcomes) {
            int index = names(unpaired).indexOf(now.name());
            judged.add(
                    index < 0
                            ? now.with(
                                    List.of(),
                                    List.of(new Figure.Table(
                                            "Against the baseline",
                                            "The baseline has no scenario of this name.",
                                            List.of(),
                                            List.of())))
                            : judge(now, unpaired.remove(index)));
        }
        return judged;
    }

    private Outcome judge(Outcome now, JsonNode before) {
        List<Expectation> checks = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (Measurement old : StoredResult.measurements(before)) {
            Measurement current = now.measurements().stream()
                    .filter(each -> each.name().equals(old.name()))
                    .findFirst()
                    .orElse(Measurement.of(old.name(), old.name(), old.unit(), Double.NaN, 0));
            Measurement change = Measurement.of(
                    old.name() + "VsBaseline",
                    current.title() + ": change from the baseline's " + old.valueText(),
                    old.unit(),
                    current.value() - old.value(),
                    current.count());
            Optional<Expectation> check = allowed(old, current).map(limit -> new Expectation(change, limit));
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
                Resolved.difference(before.path("scenario"), now.details().path("scenario")),
                keys);
        if (!keys.isEmpty()) {
            figures.add(new Figure.Table(
                    "Keys that changed", "Since the baseline.", List.of("Key", "Baseline", "Now"), keys));
        }
        return now.with(checks, figures);
    }

    /** Chance is Newcombe's: the two intervals' halves that face each other, added in quadrature. */
    private Optional<Limit> allowed(Measurement old, Measurement now) {
        String name = old.name().toLowerCase(Locale.ROOT);
        boolean lower = name.matches(LOWER_IS_BETTER);
        if (Double.isNaN(old.value())
                || name.endsWith("change")
                || name.endsWith("vsbaseline")
                || !(lower || name.matches(HIGHER_IS_BETTER))) {
            return Optional.empty();
        }
        double chance = lower
                ? Math.hypot(old.high() - old.value(), now.value() - now.low())
                : Math.hypot(old.value() - old.low(), now.high() - now.value());
        double stated = tolerance * (old.unit().isEmpty() ? Math.max(1, Math.abs(old.value())) : Math.abs(old.value()));
        double slack = Double.parseDouble(Numbers.rounded(Double.isNaN(chance) ? stated : Math.max(chance, stated), 3));
        return Optional.of(lower ? new Limit(null, slack) : new Limit(0 - slack, null));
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
