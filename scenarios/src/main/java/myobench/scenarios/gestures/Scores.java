package myobench.scenarios.gestures;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.reports.Outcome;
import myobench.system.Settings;

/** What an evaluation found. */
public final class Scores {
    /** The names of the measurements, which are the same for every evaluation. */
    public static final List<String> NAMES =
            Stream.of(Metric.values()).map(Metric::key).toList();

    private final Protocol protocol;
    private final List<String> labels;
    private final Map<String, Tally> subjects;
    private final Tally total;
    private final Figure excerpt;
    private final List<String> notes;
    private final Cost cost;

    Scores(
            Protocol protocol,
            List<String> labels,
            Map<String, Tally> subjects,
            Figure excerpt,
            List<String> notes,
            Cost cost) {
        this.protocol = protocol;
        this.labels = labels;
        this.subjects = subjects;
        this.total = Tally.sum(List.copyOf(subjects.values()));
        this.excerpt = excerpt;
        this.notes = List.copyOf(notes);
        this.cost = cost;
    }

    /** Means over subjects, in the order of {@link #NAMES}. */
    public List<Measurement> measurements() {
        return measure(List.copyOf(subjects.values()));
    }

    public Measurement measurement(Metric metric) {
        return metric.measure(List.copyOf(subjects.values()));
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
        ObjectNode details =
                details().put("recognizer", settings.recognizer().name()).set("system", settings.toJson());
        return new Outcome(
                name, seed, settings.recognizer().summary(), command, measurements(), List.of(), figures(), details);
    }

    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        if (!notes.isEmpty()) {
            figures.add(new Figure.Table(
                    "Notes",
                    "These bear on the scores.",
                    List.of("Note"),
                    notes.stream().map(List::of).toList()));
        }
        figures.add(excerpt);
        figures.add(byTrial().figure("Confusion of trials", "One answer for each test trial, over all subjects."));
        figures.add(byWindow().figure("Confusion of windows", "Every window that lies wholly inside a test trial."));
        figures.add(subjectTable());
        return figures;
    }

    /** The measurements as plain numbers, the counts behind them, and the same for each subject. */
    public ObjectNode details() {
        ObjectNode json = describe(Json.object().put("protocol", Names.of(protocol)), List.copyOf(subjects.values()));
        json.set("labels", Json.tree(labels));
        json.set("confusion", Json.tree(byTrial().square()));
        json.set("otherAnswers", Json.tree(byTrial().others()));
        json.set("windowConfusion", Json.tree(byWindow().square()));
        json.set("otherWindowAnswers", Json.tree(byWindow().others()));
        ArrayNode each = json.putArray("subjects");
        subjects.forEach((name, tally) -> describe(each.addObject().put("subject", name), List.of(tally)));
        json.set("notes", Json.tree(notes));
        return json;
    }

    private static ObjectNode describe(ObjectNode json, List<Tally> tallies) {
        measure(tallies).forEach(each -> json.put(each.name(), Json.finite(each.value())));
        Tally sum = Tally.sum(tallies);
        json.put("trials", sum.trials().size())
                .put(
                        "windows",
                        sum.trials().stream().mapToLong(TrialScore::windows).sum())
                .putObject("commands")
                .put("gestures", sum.commands().gestures())
                .put("hits", sum.commands().hits())
                .put("missed", sum.commands().missed())
                .put("repeated", sum.commands().repeated())
                .put("wrong", sum.commands().wrong())
                .put("false", sum.commands().atRest())
                .put("restS", sum.commands().restS());
        return json;
    }

    private static List<Measurement> measure(List<Tally> tallies) {
        return Stream.of(Metric.values()).map(metric -> metric.measure(tallies)).toList();
    }

    private Confusion byTrial() {
        return Confusion.of(labels, total.trials(), trial -> Map.of(trial.answer(), 1));
    }

    private Confusion byWindow() {
        return Confusion.of(labels, total.trials(), TrialScore::votes);
    }

    private Figure subjectTable() {
        List<List<String>> rows = new ArrayList<>();
        subjects.forEach((name, tally) -> rows.add(Stream.concat(
                        Stream.of(
                                name.isEmpty() ? "(unnamed)" : name,
                                Integer.toString(tally.trials().size())),
                        measure(List.of(tally)).stream().map(Measurement::valueText))
                .toList()));
        return new Figure.Table(
                "Subjects",
                protocol.summary() + " The measurements above are the means of these rows.",
                Stream.concat(
                                Stream.of("Subject", "Trials"),
                                Stream.of(Metric.values()).map(Metric::heading))
                        .toList(),
                rows);
    }
}
