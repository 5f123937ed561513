package myobench.scoring;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.signals.Situation;

/** All the limits of a scenario or a command, each on a measurement that will be taken. */
public record Checks(Map<Metric, List<Check>> byMetric) {
    /**
     * Reads an {@code expect} mapping, and blames what it refuses on the line or flag.
     *
     * @param conditions the labels, activities, postures and kinds of fault that can arise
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

    /** What {@code during} may name. An activity or posture whose name is taken stands with its kind: {@code posture=down}. */
    public static List<String> conditions(
            Collection<String> labels, Collection<String> faults, List<Situation> situations) {
        Set<String> names = new LinkedHashSet<>(labels);
        names.addAll(faults);
        BiConsumer<String, Function<Situation, String>> add = (kind, part) -> situations.stream()
                .map(part)
                .filter(name -> !name.isEmpty())
                .distinct()
                .forEachOrdered(name -> names.add(names.contains(name) ? kind + name : name));
        add.accept(Observation.ACTIVITY, Situation::activity);
        add.accept(Observation.POSTURE, Situation::posture);
        return List.copyOf(names);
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
