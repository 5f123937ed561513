package myobench.scenarios.gestures;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Remark;
import myobench.scenarios.protocol.Cost;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.gestures.Confusion;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.gestures.TrialScore;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Segment;

/** The scores of all the streams of a test, as a report shows them. */
public final class Scores {
    private final List<String> labels;
    private final List<StreamScore> streams;
    private final List<TrialScore> trials;
    private final Observations observations;
    private final List<Metric> metrics;
    private final Findings about;
    private final String method;
    private final Cost cost;

    /** {@code about} has what the scores do not show: settings, remarks, plots and predictions. {@code method} is a sentence. */
    Scores(List<String> labels, List<StreamScore> streams, Findings about, String method, Cost cost) {
        this.labels = labels;
        this.streams = streams;
        this.about = about;
        this.method = method;
        this.cost = cost;
        trials = streams.stream().flatMap(each -> each.trials().stream()).toList();
        observations = StreamScore.observations(streams);
        boolean faults =
                observations.of(GestureMetrics.FAULT_COMMANDS).findAny().isPresent();
        metrics = GestureMetrics.GROUP.metrics().stream()
                .filter(each -> (faults || !GestureMetrics.OF_FAULTS.contains(each))
                        && !(trials.isEmpty() && GestureMetrics.OF_WINDOWS.contains(each)))
                .toList();
    }

    /** Of a log that another program wrote. */
    public static Scores of(GroundTruth truth, OutputLog log, List<String> notes) {
        ObjectNode details = Json.object();
        details.putObject("effective")
                .put("leadMs", 1000 * truth.allowances().leadS())
                .put("graceMs", 1000 * GroundTruth.GRACE_S);
        StreamScore score = StreamScore.of("", truth, log);
        List<Remark> remarks = new ArrayList<>(notes.stream().map(Remark::note).toList());
        DoubleSummaryStatistics ends = truth.timeline().stream()
                .flatMapToDouble(each -> DoubleStream.of(each.startS(), each.endS()))
                .summaryStatistics();
        long outside = log.commands().stream()
                .filter(each ->
                        each.aboutS() < ends.getMin() - truth.allowances().leadS()
                                || each.aboutS() > ends.getMax() + GroundTruth.GRACE_S)
                .count();
        if (outside > 0) {
            remarks.add(new Remark(
                    Remark.Kind.PASSED_OVER,
                    "commands",
                    outside + " of them lie outside the truth's time, and are not scored."));
        }
        long silent =
                score.trials().stream().filter(trial -> trial.windows() == 0).count();
        if (silent > 0) {
            remarks.add(new Remark(
                    Remark.Kind.PASSED_OVER,
                    "trials",
                    silent + " of " + score.trials().size() + " hold no decision, so windowAccuracy leaves them out."));
        }
        return new Scores(
                truth.labels(),
                List.of(score),
                Findings.showing(List.of(), details).with(remarks),
                "",
                Cost.NONE);
    }

    public Observations observations() {
        return observations;
    }

    /** What the user should know to read the scores, such as a subject that was left out. */
    public List<String> notes() {
        return remarks().stream().map(Remark::sentence).toList();
    }

    Cost cost() {
        return cost;
    }

    public Findings findings() {
        ObjectNode details = about.details().deepCopy();
        describe(details, streams);
        details.set("labels", Json.tree(labels));
        List<Figure> figures = new ArrayList<>(about.figures());
        if (!trials.isEmpty()) {
            Confusion byTrial = Confusion.of(labels, trials, trial -> Map.of(trial.answer(), 1));
            Confusion byWindow = Confusion.of(labels, trials, TrialScore::votes);
            details.set("confusion", Json.tree(byTrial.square()));
            details.set("otherAnswers", Json.tree(byTrial.others()));
            details.set("windowConfusion", Json.tree(byWindow.square()));
            details.set("otherWindowAnswers", Json.tree(byWindow.others()));
            figures.add(figure(byTrial, "Confusion of trials", "One answer for each test trial, over all subjects."));
            figures.add(figure(byWindow, "Confusion of windows", "Every window that lies wholly inside a test trial."));
        }
        situations().ifPresent(figures::add);
        Figure subjects = subjects(details.putArray("subjects"));
        if (!method.isEmpty()) {
            figures.add(subjects);
        }
        details.set("notes", Json.tree(notes()));
        return Findings.of(metrics, observations, figures, details)
                .withPredictions(about.predictions())
                .with(remarks());
    }

    private List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>(about.remarks());
        double accuracy = observations.summary(GestureMetrics.WINDOW_ACCURACY).value();
        Measurement idle = Observations.of(observations
                        .of(GestureMetrics.WINDOW_ACCURACY)
                        .map(each -> new Observation(
                                each.metric(),
                                each.subject(),
                                each.conditions(),
                                each.conditions().contains(Observation.LABEL + Segment.REST) ? 1 : 0,
                                each.weight())))
                .summary(GestureMetrics.WINDOW_ACCURACY);
        // Within a point counts as being as good.
        if (idle.value() > 0 && idle.value() >= accuracy - 0.01) {
            remarks.add(Remark.note("Always answering \"rest\" would score as well: a windowAccuracy of "
                    + idle.valueText() + ". See balancedWindowAccuracy and cleanCommandShare."));
        }
        return remarks;
    }

    /** The main scores during each activity and posture, if any is stated. */
    private Optional<Figure> situations() {
        List<Metric> shown = Stream.of(
                        GestureMetrics.WINDOW_ACCURACY, GestureMetrics.FALSE_COMMANDS, GestureMetrics.CLEAN_COMMANDS)
                .filter(metrics::contains)
                .toList();
        List<List<String>> rows = observations.all().stream()
                .flatMap(each -> each.conditions().stream())
                .filter(each -> each.startsWith(Observation.ACTIVITY) || each.startsWith(Observation.POSTURE))
                .distinct()
                .sorted()
                .map(condition -> Stream.concat(
                                Stream.of(condition.replaceFirst("=", " ")),
                                observations.during(condition).summaries(shown).stream()
                                        .map(Measurement::valueText))
                        .toList())
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Figure.Table(
                        "Activities and postures",
                        "Means over the subjects.",
                        Stream.concat(Stream.of("during"), shown.stream().map(Metric::spoken))
                                .toList(),
                        rows));
    }

    /** Lists each subject's scores, and gives them as a table. */
    private Figure subjects(ArrayNode listed) {
        List<List<String>> rows = new ArrayList<>();
        streams.stream()
                .collect(Collectors.groupingBy(StreamScore::subject, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> {
                    List<Measurement> measured = describe(listed.addObject().put("subject", name), own);
                    rows.add(Stream.concat(
                                    Stream.of(name.isEmpty() ? "(unnamed)" : name),
                                    measured.stream().map(Measurement::valueText))
                            .toList());
                });
        return new Figure.Table(
                "Subjects",
                method,
                Stream.concat(Stream.of("subject"), metrics.stream().map(Metric::spoken))
                        .toList(),
                rows);
    }

    /** Adds the measurements as plain numbers, and the counts behind them. */
    private List<Measurement> describe(ObjectNode json, List<StreamScore> some) {
        List<Measurement> measured = StreamScore.observations(some).summaries(metrics);
        measured.forEach(each -> json.put(each.name(), Json.finite(each.value())));
        json.setAll(StreamScore.counts(some));
        return measured;
    }

    private static Figure figure(Confusion confusion, String title, String caption) {
        return new Figure.Confusion(title, caption, confusion.labels(), confusion.answers(), confusion.counts());
    }
}
