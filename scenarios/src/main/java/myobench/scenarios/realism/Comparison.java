package myobench.scenarios.realism;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.reports.Figure;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.work.Workers;

/**
 * Two data sets, side by side. In tables and charts they are called A and B.
 *
 * @param trials a plot of a few trials of each
 */
public record Comparison(SignalStatistics a, SignalStatistics b, QuestionComparison questions, Figure trials) {
    /** Streams every labelled trial once. */
    public static Comparison of(Dataset a, Dataset b, Workers workers) {
        Survey first = Survey.of(a, workers);
        Survey second = Survey.of(b, workers);
        return new Comparison(
                first.statistics(),
                second.statistics(),
                new QuestionComparison(first.answers(), second.answers()),
                ExampleTrials.sideBySide(first.examples(), second.examples()));
    }

    /** A header, and then a row for each statistic. */
    public List<List<String>> table() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("5th / 50th / 95th percentile", "A", "B", "Medians")));
        for (Statistic statistic : Statistic.values()) {
            Spread first = a.spread(statistic);
            Spread second = b.spread(statistic);
            String verdict = first.count() == 0 || second.count() == 0 ? "" : alike(first, second) ? "alike" : "apart";
            rows.add(List.of(label(statistic), first.text(), second.text(), verdict));
        }
        return rows;
    }

    /** Says which is which. */
    public String key() {
        return "A is " + a.name() + ", and B is " + b.name() + ".";
    }

    public List<Figure> figures() {
        List<List<String>> table = table();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure.Table(
                "Statistics",
                "Medians are alike when each lies between the other set's 5th and 95th percentiles.",
                table.get(0),
                table.subList(1, table.size())));
        figures.addAll(questions.figures());
        figures.add(trials);
        figures.add(spectra("Spectrum of gestures", false));
        figures.add(spectra("Spectrum at rest", true));
        for (Statistic statistic : Statistic.values()) {
            figures.add(new Figure.Ranges(
                    statistic.title(),
                    "",
                    statistic.unit(),
                    List.of(range("A", a.spread(statistic)), range("B", b.spread(statistic)))));
        }
        return figures;
    }

    public ObjectNode details() {
        ObjectNode json = Json.object();
        ArrayNode sets = json.putArray("sets");
        for (SignalStatistics each : List.of(a, b)) {
            ObjectNode statistics = sets.addObject()
                    .put("data", each.name())
                    .put("mainsHz", each.mainsHz())
                    .putObject("statistics");
            Stream.of(Statistic.values())
                    .forEach(statistic -> statistics.set(
                            statistic.key(), each.spread(statistic).toJson()));
        }
        ((ObjectNode) sets.get(0)).set("questions", QuestionComparison.toJson(questions.a()));
        ((ObjectNode) sets.get(1)).set("questions", QuestionComparison.toJson(questions.b()));
        return json.set("pointsApart", questions.distanceJson());
    }

    private Figure spectra(String title, boolean atRest) {
        List<Figure.Series> series = new ArrayList<>();
        a.spectrum(atRest).ifPresent(each -> series.add(new Figure.Series("A", each.frequenciesHz(), each.density())));
        b.spectrum(atRest).ifPresent(each -> series.add(new Figure.Series("B", each.frequenciesHz(), each.density())));
        return new Figure.Lines(
                title,
                "The mean over trials, each scaled to a power of one.",
                "Frequency (Hz)",
                "Share of power per Hz",
                true,
                series);
    }

    private static boolean alike(Spread first, Spread second) {
        return first.median() >= second.low()
                && first.median() <= second.high()
                && second.median() >= first.low()
                && second.median() <= first.high();
    }

    private static String label(Statistic statistic) {
        return statistic.title() + (statistic.unit().isEmpty() ? "" : " (" + statistic.unit() + ")");
    }

    private static Figure.Range range(String name, Spread spread) {
        return new Figure.Range(name, spread.low(), spread.median(), spread.high());
    }
}
