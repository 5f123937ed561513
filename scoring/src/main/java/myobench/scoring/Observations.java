package myobench.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Numbers;

/** All the cases of a run. Every measurement, interval and comparison is a function of these. */
public record Observations(List<Observation> all) {
    public static final Observations NONE = new Observations(List.of());

    public static Observations of(Stream<Observation> cases) {
        return new Observations(cases.toList());
    }

    public Observations plus(Observations other) {
        return of(Stream.concat(all.stream(), other.all.stream()));
    }

    public Observations where(Predicate<Observation> wanted) {
        return of(all.stream().filter(wanted));
    }

    /**
     * The cases during a label or a kind of fault, or of a target; if there are none, during an activity, or else a posture. A whole
     * condition, such as {@code posture=down}, says which is meant.
     */
    public Observations during(String name) {
        return Stream.of(
                        List.of(Observation.LABEL + name, Observation.TARGET + name, Observation.FAULT + name, name),
                        List.of(Observation.ACTIVITY + name),
                        List.of(Observation.POSTURE + name))
                .map(wanted -> where(each -> !Collections.disjoint(each.conditions(), wanted)))
                .filter(found -> !found.all.isEmpty())
                .findFirst()
                .orElse(NONE);
    }

    public Stream<Observation> of(Metric metric) {
        return all.stream().filter(each -> each.metric().name().equals(metric.name()));
    }

    /** The value over all subjects. With no case, it was not measured. */
    public Measurement summary(Metric metric) {
        Map<String, List<Observation>> subjects = group(of(metric), Observation::subject);
        Estimate estimate = metric.statistic().overSubjects(metric, subjects.values());
        Map<String, Double> values = new LinkedHashMap<>();
        subjects.forEach((subject, cases) -> values.put(subject, valueOf(cases)));
        return new Measurement(
                metric,
                estimate.value(),
                estimate.count(),
                estimate.interval().within(metric.unit()),
                values,
                of(metric).mapToDouble(Observation::weight).sum(),
                estimate.evidence());
    }

    public List<Measurement> summaries(List<Metric> metrics) {
        return metrics.stream().map(this::summary).toList();
    }

    /**
     * Rows of subject, condition, measurement, value and weight. Each subject has one row with no condition for all
     * their cases, and then one for each condition.
     */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        group(all.stream(), each -> List.of(each.subject(), each.metric().name()))
                .forEach((key, cases) -> {
                    Map<String, List<Observation>> parts = new TreeMap<>(Map.of("", cases));
                    cases.forEach(each -> each.conditions()
                            .forEach(condition -> parts.computeIfAbsent(condition, first -> new ArrayList<>())
                                    .add(each)));
                    parts.forEach((condition, part) -> rows.add(List.of(
                            key.get(0),
                            condition,
                            key.get(1),
                            Double.isFinite(valueOf(part)) ? Numbers.rounded(valueOf(part), 15) : "",
                            Numbers.rounded(
                                    part.stream()
                                            .mapToDouble(Observation::weight)
                                            .sum(),
                                    15))));
                });
        return rows;
    }

    static <K> Map<K, List<Observation>> group(Stream<Observation> cases, Function<Observation, K> key) {
        return cases.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static double valueOf(List<Observation> cases) {
        Metric metric = cases.get(0).metric();
        return metric.statistic().estimate(metric, cases).value();
    }
}
