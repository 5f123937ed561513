package myobench.scenarios.targets;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Remark;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.metrics.TargetMetrics;
import myobench.scoring.targets.TargetLog;
import myobench.scoring.targets.TargetScore;

/**
 * The subjects' scores on continuous targets, as a report shows them.
 *
 * @param method a sentence on how they were tested
 */
public record TargetReport(List<String> names, List<TargetScore> subjects, String method) {

    private static final double TRACE_S = 60;
    private static final int MOST_TRACES = 12;

    /** Adds to {@code details} each measurement as a plain number: overall, for each target, and for each subject. */
    public Findings findings(ObjectNode details, List<Remark> given) {
        List<Metric> metrics = TargetMetrics.of(names.size());
        Observations all =
                subjects.stream().map(TargetScore::observations).reduce(Observations.NONE, Observations::plus);
        List<Remark> remarks = new ArrayList<>(given);
        subjects.forEach(score -> score.unmoved()
                .forEach(name -> remarks.add(new Remark(
                        Remark.Kind.PASSED_OVER,
                        "target " + name,
                        "It never changes in the test" + whose(score) + ", so it is not scored."))));
        describe(details, all, metrics);
        List<Figure> figures = new ArrayList<>(traces());
        Map<String, Observations> byTarget = new LinkedHashMap<>();
        names.forEach(name -> byTarget.put(name, all.during(Observation.TARGET + name)));
        figures.add(
                table("Targets", "Means over the subjects.", "target", byTarget, metrics, details.putArray("targets")));
        Map<String, Observations> bySubject = new LinkedHashMap<>();
        subjects.forEach(score -> bySubject.put(score.subject(), score.observations()));
        figures.add(table("Subjects", method, "subject", bySubject, metrics, details.putArray("subjects")));
        details.set(
                "notes",
                Json.tree(remarks.stream().map(Remark::sentence).distinct().toList()));
        return Findings.of(metrics, all, figures, details).with(remarks);
    }

    private static Figure table(
            String title,
            String caption,
            String kind,
            Map<String, Observations> parts,
            List<Metric> metrics,
            ArrayNode listed) {
        List<List<String>> rows = new ArrayList<>();
        parts.forEach((name, own) -> rows.add(Stream.concat(
                        Stream.of(name.isEmpty() ? "(unnamed)" : name),
                        describe(listed.addObject().put(kind, name), own, metrics).stream()
                                .map(Measurement::valueText))
                .toList()));
        return new Figure.Table(
                title,
                caption,
                Stream.concat(Stream.of(kind), metrics.stream().map(Metric::name))
                        .toList(),
                rows);
    }

    private static List<Measurement> describe(ObjectNode json, Observations cases, List<Metric> metrics) {
        List<Measurement> measured = cases.summaries(metrics);
        measured.forEach(each -> json.put(each.name(), Json.finite(each.value())));
        return measured;
    }

    /** The start of the worst subject's longest trial. */
    private List<Figure> traces() {
        TargetScore worst = Collections.max(
                subjects,
                Comparator.comparingDouble(
                        score -> -score.observations().summary(TargetMetrics.R2).value()));
        TargetLog longest = Collections.max(worst.logs(), Comparator.comparingInt(log -> log.timesS().length));
        TargetLog shown = longest.between(Double.NEGATIVE_INFINITY, longest.timesS()[0] + TRACE_S);
        return IntStream.range(0, Math.min(MOST_TRACES, names.size()))
                .<Figure>mapToObj(k -> new Figure.Lines(
                        "Target " + names.get(k),
                        "A stretch of the test" + whose(worst) + (subjects.size() > 1 ? ", who scores lowest." : "."),
                        "Time (s)",
                        "Value",
                        false,
                        List.of(
                                new Figure.Series(
                                        "truth", shown.timesS(), shown.truth().channel(k)),
                                new Figure.Series(
                                        "output", shown.timesS(), shown.output().channel(k)))))
                .toList();
    }

    private static String whose(TargetScore score) {
        return score.subject().isEmpty() ? "" : " of subject " + score.subject();
    }
}
