package myobench.scoring;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Node;

/** All the limits of a scenario or a command, each on a measurement that will be taken. */
public record Checks(Map<Metric, List<Check>> byMetric) {
    /**
     * Reads an {@code expect} mapping, and blames what it refuses on the line or flag.
     *
     * @param conditions the labels and kinds of fault that can arise
     */
    public static Checks read(Node expect, List<Metric> metrics, Collection<String> conditions) {
        List<String> known = metrics.stream().map(Metric::name).toList();
        Map<Metric, List<Check>> byMetric = new LinkedHashMap<>();
        expect.entries().forEach((name, listed) -> {
            for (Node item : listed.items()) {
                Check check = Binder.bind(item, Check.class);
                Metric metric = metrics.get(known.indexOf(Names.find(name, known)
                        .orElseThrow(
                                () -> listed.error("is not measured in this scenario" + Names.hint(name, known)))));
                try {
                    byMetric.computeIfAbsent(metric, first -> new ArrayList<>()).add(check.on(metric, conditions));
                } catch (BadKeyException e) {
                    throw item.locate(e);
                }
            }
        });
        return new Checks(byMetric);
    }

    /** As {@link #read} takes them: one limit stands alone, and several make a list. */
    public static ObjectNode toJson(Map<String, List<Check>> byName) {
        ObjectNode json = Json.object();
        byName.forEach((name, checks) -> json.set(name, Json.tree(checks.size() == 1 ? checks.get(0) : checks)));
        return json;
    }

    public static List<String> requirements(Collection<Check> checks) {
        return checks.stream()
                .flatMap(each -> each.requirement().stream())
                .distinct()
                .toList();
    }

    public List<Check> all() {
        return byMetric.values().stream().flatMap(List::stream).toList();
    }

    /** A limit on what was not measured fails. */
    public List<Expectation> judge(List<Measurement> measurements, Observations observations) {
        return byMetric.entrySet().stream()
                .flatMap(each -> each.getValue().stream()
                        .map(check -> check.judge(Measurement.find(each.getKey(), measurements), observations)))
                .toList();
    }
}
