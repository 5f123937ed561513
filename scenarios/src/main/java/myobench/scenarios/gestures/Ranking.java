package myobench.scenarios.gestures;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.scenarios.protocol.Cost;
import myobench.scenarios.protocol.Evaluated;
import myobench.scoring.Change;
import myobench.scoring.Interval;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.system.Settings;

/** Several recognizers on the same trials, best first. */
public final class Ranking {
    private final Metric metric;
    private final List<Entry> entries;

    /** One recognizer's results. */
    public record Entry(Settings settings, Evaluated scores) {
        public String name() {
            return settings.recognizer().name();
        }
    }

    /** What was not measured comes last. */
    public Ranking(Metric metric, List<Entry> entries) {
        this.metric = metric;
        this.entries =
                entries.stream().sorted(Comparator.comparingDouble(this::loss)).toList();
    }

    /** The result in a sentence. */
    public String verdict() {
        Entry first = entries.get(0);
        List<String> close = entries.stream()
                .skip(1)
                .filter(this::overlapsFirst)
                .map(Entry::name)
                .toList();
        return first.name() + " ranks first in " + metric.name() + ", at "
                + score(first).valueText()
                + (entries.size() == 1
                        ? "."
                        : close.isEmpty()
                                ? ", and is clearly ahead of the others."
                                : ", but these data cannot tell it from " + String.join(", ", close) + ".");
    }

    public List<Entry> entries() {
        return entries;
    }

    /** A header, and then a row for each recognizer. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "rank",
                "recognizer",
                metric.name(),
                "95 % interval",
                "against the first",
                "paired difference",
                "training",
                "one decision"));
        for (Entry entry : entries) {
            Measurement score = score(entry);
            Cost cost = entry.scores().cost();
            rows.add(List.of(
                    Long.toString(rank(entry)),
                    entry.name(),
                    score.valueText(),
                    score.intervalText(),
                    rank(entry) == 1 ? "" : overlapsFirst(entry) ? "overlaps" : "behind",
                    rank(entry) == 1 ? "" : score(entry).text(difference(entry)),
                    Numbers.rounded(cost.trainingS(), 2) + " s",
                    Numbers.rounded(cost.decisionMs(), 2) + " ms"));
        }
        return rows;
    }

    public List<Figure> figures() {
        List<List<String>> table = table();
        return List.of(
                new Figure.Table(
                        "Ranking",
                        "Each subject is compared with themselves. Where the 95 % interval of that difference holds 0, the order may be chance. Times are for one model and one decision, on this machine.",
                        table.get(0),
                        table.subList(1, table.size())),
                new Figure.Ranges(
                        metric.summary(),
                        "The mean over subjects, with its 95 % interval.",
                        metric.name(),
                        entries.stream()
                                .map(entry -> Figure.Range.of(entry.name(), score(entry)))
                                .toList()));
    }

    public ObjectNode details() {
        ObjectNode json = Json.object().put("by", metric.name()).put("verdict", verdict());
        ArrayNode listed = json.putArray("ranking");
        for (Entry entry : entries) {
            listed.addObject()
                    .put("rank", rank(entry))
                    .put("recognizer", entry.name())
                    .put("overlapsFirst", overlapsFirst(entry))
                    .put("trainingS", entry.scores().cost().trainingS())
                    .put("decisionMs", entry.scores().cost().decisionMs())
                    .<ObjectNode>set("pairedDifference", difference(entry).toJson())
                    .set(
                            "measurements",
                            Measurement.toJson(entry.scores().findings().measurements()));
        }
        return json;
    }

    /** Equals share a rank. */
    private long rank(Entry entry) {
        return 1
                + entries.stream()
                        .filter(other -> Double.compare(loss(other), loss(entry)) < 0)
                        .count();
    }

    /** By the paired difference, or with a single subject by the two intervals. */
    private boolean overlapsFirst(Entry entry) {
        Interval paired = difference(entry);
        Measurement first = score(entries.get(0));
        return paired.exists()
                ? paired.low() <= 0 && 0 <= paired.high()
                : !(score(entry).low() > first.high()
                                || first.low() > score(entry).high())
                        && !Double.isNaN(score(entry).value());
    }

    private Interval difference(Entry entry) {
        return new Change(score(entries.get(0)), score(entry), true).pairedInterval();
    }

    private double loss(Entry entry) {
        return metric.better().badness(score(entry).value());
    }

    private Measurement score(Entry entry) {
        return entry.scores().findings().observations().summary(metric);
    }
}
