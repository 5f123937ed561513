package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.scoring.Check;
import myobench.scoring.Checks;
import myobench.scoring.Expectation;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.metrics.GestureMetrics;

/** What one scenario or evaluation found, and what was expected of it. {@code command} reproduces it. */
public record Outcome(
        String name, long seed, String description, String command, Findings findings, List<Expectation> expectations) {
    /** With no expectations. */
    public Outcome(String name, long seed, String description, String command, Findings findings) {
        this(name, seed, description, command, findings, List.of());
    }

    public List<Measurement> measurements() {
        return findings.measurements();
    }

    public List<Figure> figures() {
        return findings.figures();
    }

    public ObjectNode details() {
        return findings.details();
    }

    /** A scenario that could not be run, with the requirements that it would have verified. */
    public static Outcome error(String name, String command, String message, List<String> requirements) {
        return new Outcome(
                name,
                0,
                "",
                command,
                Findings.showing(List.of(), Json.object().put("error", message))
                        .with(List.of(new Remark(Remark.Kind.ERROR, "", message, requirements))));
    }

    public boolean broken() {
        return findings.remarks().stream().anyMatch(each -> each.kind() == Remark.Kind.ERROR);
    }

    /** Whether it ran, and no expectation failed. */
    public boolean passed() {
        return !broken() && expectations.stream().allMatch(Expectation::passed);
    }

    /** As {@link #passed}, and with nothing in doubt. */
    public boolean passedStrictly() {
        return passed() && remarks().stream().noneMatch(Remark::doubt);
    }

    /** Those of its findings, and the doubts that its expectations leave. */
    public List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>(findings.remarks());
        if (expectations.isEmpty() && !broken()) {
            remarks.add(new Remark(Remark.Kind.UNCHECKED, "", "No expectations were set, so nothing was checked."));
        }
        for (Expectation each :
                expectations.stream().filter(Expectation::passed).toList()) {
            List<String> ids = each.check().requirement();
            if (each.marginal()) {
                remarks.add(new Remark(Remark.Kind.MARGINAL, "", each.describe() + ", but " + each.advice()));
            }
            if (each.vacuous()) {
                remarks.add(
                        new Remark(Remark.Kind.UNCHECKED, each.title(), "Any value is " + each.limitText() + ".", ids));
            }
            Metric leftOut = GestureMetrics.LEFT_OUT.get(each.measurement().metric());
            if (leftOut != null
                    && (measurement(leftOut).value() >= 0.5
                            || each.measurement().count() < 2)) {
                remarks.add(new Remark(
                        Remark.Kind.UNCHECKED,
                        each.title(),
                        "It rests on few of the cases: " + each.measurement().count() + ", with a " + leftOut.name()
                                + " of " + measurement(leftOut).valueText() + ".",
                        ids));
            }
            if (!each.unjudgedSubjects().isEmpty()) {
                remarks.add(new Remark(
                        Remark.Kind.UNCHECKED,
                        each.title(),
                        "It leaves out the subjects who have no value: " + String.join(", ", each.unjudgedSubjects())
                                + ".",
                        ids));
            }
        }
        return remarks;
    }

    /** Held to some limits. Those on a metric that was {@code skipped}, for the reason given, become doubts. */
    public Outcome judged(Checks checks, Map<Metric, String> skipped) {
        Map<Metric, List<Check>> kept = new LinkedHashMap<>(checks.byMetric());
        kept.keySet().removeAll(skipped.keySet());
        List<Remark> doubts = checks.byMetric().entrySet().stream()
                .filter(each -> skipped.containsKey(each.getKey()))
                .map(each -> new Remark(
                        Remark.Kind.SKIPPED,
                        each.getKey().name(),
                        skipped.get(each.getKey()) + " Remove its limit, or if that comes from a base, set expect."
                                + each.getKey().name() + " to null.",
                        Checks.requirements(each.getValue())))
                .toList();
        return new Outcome(
                name,
                seed,
                description,
                command,
                findings.with(doubts),
                new Checks(kept).judge(measurements(), findings.observations()));
    }

    public Outcome with(List<Remark> remarks) {
        return new Outcome(name, seed, description, command, findings.with(remarks), expectations);
    }

    public Measurement measurement(Metric metric) {
        return Measurement.find(metric, measurements());
    }

    /** With further expectations, and their measurements; and with further figures ahead of its own. */
    public Outcome with(List<Expectation> checks, List<Figure> first) {
        List<Measurement> all = new ArrayList<>(measurements());
        checks.stream()
                .filter(each -> each.check().plain())
                .map(Expectation::measurement)
                .filter(each -> all.stream().noneMatch(known -> known.name().equals(each.name())))
                .forEachOrdered(all::add);
        return new Outcome(
                name,
                seed,
                description,
                command,
                new Findings(
                        all,
                        findings.observations(),
                        Stream.concat(first.stream(), figures().stream()).toList(),
                        details(),
                        findings.remarks(),
                        findings.predictions()),
                Stream.concat(expectations.stream(), checks.stream()).toList());
    }

    /** The details come last, and never replace one of the other fields. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("name", name)
                .put("passed", passed())
                .put("seed", seed)
                .put("command", command);
        json.set("measurements", Measurement.toJson(measurements()));
        json.putArray("expectations")
                .addAll(expectations.stream().map(Expectation::toJson).toList());
        details().properties().forEach(field -> json.putIfAbsent(field.getKey(), field.getValue()));
        return json;
    }

    /** The measurements that could not be taken, each with the reason, as the details give them under this name. */
    public Map<String, String> skipped() {
        Map<String, String> reasons = new LinkedHashMap<>();
        details()
                .path("skipped")
                .properties()
                .forEach(each -> reasons.put(each.getKey(), each.getValue().asText()));
        expectations.forEach(each -> reasons.remove(each.measurement().name()));
        return reasons;
    }
}
