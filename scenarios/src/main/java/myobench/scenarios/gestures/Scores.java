package myobench.scenarios.gestures;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observations;
import myobench.scoring.gestures.Confusion;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.gestures.TrialScore;
import myobench.scoring.metrics.GestureMetrics;
import myobench.system.Settings;

/** The scores of all the streams of a test, as a report shows them. */
public final class Scores {
    private static final List<Metric> METRICS = GestureMetrics.GROUP.metrics();

    private final Optional<Protocol> protocol;
    private final List<String> labels;
    private final List<StreamScore> streams;
    private final Observations observations;
    private final List<Figure> excerpts;
    private final List<String> notes;
    private final Cost cost;

    Scores(
            Optional<Protocol> protocol,
            List<String> labels,
            List<StreamScore> streams,
            List<Figure> excerpts,
            List<String> notes,
            Cost cost) {
        this.protocol = protocol;
        this.labels = labels;
        this.streams = streams;
        this.observations = StreamScore.observations(streams);
        this.excerpts = excerpts;
        this.notes = List.copyOf(notes);
        this.cost = cost;
    }

    /** Of a log that another program wrote. */
    public static Scores of(GroundTruth truth, OutputLog log, List<String> notes) {
        return new Scores(
                Optional.empty(), truth.labels(), List.of(StreamScore.of("", truth, log)), List.of(), notes, Cost.NONE);
    }

    public Observations observations() {
        return observations;
    }

    /** What the user should know to read the scores, such as a subject that was left out. */
    public List<String> notes() {
        return notes;
    }

    Cost cost() {
        return cost;
    }

    /** These scores as a section of a report, with no expectations. {@code command} reproduces them. */
    public Outcome outcome(String name, Settings settings, long seed, String command) {
        return new Outcome(name, seed, settings.recognizer().summary(), command, findings(settings));
    }

    Findings findings(Settings settings) {
        Findings findings = findings();
        findings.details().put("recognizer", settings.recognizer().name()).set("system", settings.toJson());
        return findings;
    }

    public Findings findings() {
        List<TrialScore> trials =
                streams.stream().flatMap(each -> each.trials().stream()).toList();
        Confusion byTrial = Confusion.of(labels, trials, trial -> Map.of(trial.answer(), 1));
        Confusion byWindow = Confusion.of(labels, trials, TrialScore::votes);
        ObjectNode details = Json.object();
        protocol.ifPresent(chosen -> details.put("protocol", Names.of(chosen)));
        describe(details, streams);
        details.set("labels", Json.tree(labels));
        details.set("confusion", Json.tree(byTrial.square()));
        details.set("otherAnswers", Json.tree(byTrial.others()));
        details.set("windowConfusion", Json.tree(byWindow.square()));
        details.set("otherWindowAnswers", Json.tree(byWindow.others()));
        ArrayNode listed = details.putArray("subjects");
        List<List<String>> rows = new ArrayList<>();
        streams.stream()
                .collect(Collectors.groupingBy(StreamScore::subject, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> {
                    ObjectNode entry = listed.addObject().put("subject", name);
                    List<Measurement> measured = describe(entry, own);
                    rows.add(Stream.concat(
                                    Stream.of(
                                            name.isEmpty() ? "(unnamed)" : name,
                                            entry.path("trials").asText()),
                                    measured.stream().map(Measurement::valueText))
                            .toList());
                });
        details.set("notes", Json.tree(notes));
        List<Figure> figures = new ArrayList<>();
        if (!notes.isEmpty()) {
            figures.add(new Figure.Table(
                    "Notes",
                    "These bear on the scores.",
                    List.of("Note"),
                    notes.stream().map(List::of).toList()));
        }
        figures.addAll(excerpts);
        figures.add(figure(byTrial, "Confusion of trials", "One answer for each test trial, over all subjects."));
        figures.add(figure(byWindow, "Confusion of windows", "Every window that lies wholly inside a test trial."));
        protocol.ifPresent(chosen -> figures.add(new Figure.Table(
                "Subjects",
                chosen.summary() + " Each subject counts alike in the measurements above.",
                Stream.concat(Stream.of("Subject", "Trials"), METRICS.stream().map(Metric::spoken))
                        .toList(),
                rows)));
        return Findings.of(METRICS, observations, figures, details);
    }

    /** Adds the measurements as plain numbers, and the counts behind them. */
    private static List<Measurement> describe(ObjectNode json, List<StreamScore> some) {
        List<Measurement> measured = StreamScore.observations(some).summaries(METRICS);
        measured.forEach(each -> json.put(each.name(), Json.finite(each.value())));
        json.setAll(StreamScore.counts(some));
        return measured;
    }

    private static Figure figure(Confusion confusion, String title, String caption) {
        return new Figure.Confusion(title, caption, confusion.labels(), confusion.answers(), confusion.counts());
    }
}
