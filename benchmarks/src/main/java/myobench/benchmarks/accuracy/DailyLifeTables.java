package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.scenarios.Scenario;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.signals.Block;
import org.apache.commons.math3.stat.StatUtils;

/** The simulated postures, and the simulated activities beside four real people's. */
final class DailyLifeTables {
    private static final List<String> POSTURES = List.of("forward", "down", "overhead", "across");
    private static final List<String> ACTIVITIES = List.of("typing", "writing", "walking", "phone", "mixed");
    private static final String REST = "rest";

    private DailyLifeTables() {}

    static Table postures(Runs runs) {
        return new Table(
                        "Window accuracy of `lda`, trained on | Forward | Down | Overhead | Across | Mean of the last three")
                .row("Four repetitions, forward", inEachPosture(runs))
                .row(
                        "One in each posture",
                        inEachPosture(
                                runs,
                                "body.posture=[" + String.join(",", POSTURES) + "]",
                                "task.repetitions=1",
                                "test.task.repetitions=4"));
    }

    static Table activities(Runs runs) {
        List<JsonNode> subjects = runs.once("envelopes of quick-gestures " + CommandTables.SUBJECTS, () -> {
                    Dataset people = runs.simulated(Scenario.load("quick-gestures", "seed=1", CommandTables.SUBJECTS));
                    List<List<Row>> each = List.copyOf(
                            Dataset.group(people.rows(), Row::subject).values());
                    return Json.tree(Runs.WORKERS.map("Measuring", each, DailyLifeTables::envelopes));
                })
                .valueStream()
                .toList();
        Function<String, String> median = pointer -> Numbers.fixed(
                Values.of(subjects, own -> own.requiredAt(pointer).asDouble()).median(), 2);
        Function<String, List<String>> simulated = figure -> ACTIVITIES.stream()
                .map(activity -> median.apply("/" + activity + "/" + figure))
                .toList();
        return new Table("Envelope | Subjects | Rest | Typing | Writing | Walking | Phone | Mixed")
                .row("Median | real | 0.09 | 0.33 | 0.45 | 0.07 | 0.19 | 0.37")
                .row("| simulated", median.apply("/rest/median"), simulated.apply("median"))
                .row("99th percentile | real | | 0.63 | 0.81 | 0.25 | 0.53 | 1.14")
                .row("| simulated |", simulated.apply("top"))
                .row("Standard deviation over mean | real | | 0.27 | 0.27 | 0.59 | 0.44 | 0.53")
                .row("| simulated |", simulated.apply("variation"));
    }

    private static List<Double> inEachPosture(Runs runs, String... training) {
        List<Double> cells = new ArrayList<>();
        for (String posture : POSTURES) {
            String[] settings = Stream.concat(
                            Stream.of("subjects=12", "test.body.posture=" + posture), Stream.of(training))
                    .toArray(String[]::new);
            cells.add(runs.seeded("armband", 1, settings).value("windowAccuracy"));
        }
        cells.add(Values.of(cells.subList(1, cells.size()), Double::doubleValue).mean());
        return cells;
    }

    /** One subject's figures for rest and each activity. Levels are shares of the median peak of their gestures. */
    private static JsonNode envelopes(List<Row> rows) {
        DoubleStream.Builder peaks = DoubleStream.builder();
        Map<String, DoubleStream.Builder> envelopes = new TreeMap<>();
        try (TrialReader reader = new TrialReader(rows)) {
            while (reader.hasNext()) {
                Row row = reader.nextRow();
                DoubleStream envelope =
                        envelope(reader.next().samples(), reader.layout().rateHz());
                if (row.label().equals(REST)) {
                    envelope.forEach(envelopes.computeIfAbsent(
                            row.activity().isEmpty() ? REST : row.activity(), first -> DoubleStream.builder()));
                } else {
                    envelope.max().ifPresent(peaks);
                }
            }
        }
        double peak = new Values(peaks.build().toArray()).median();
        ObjectNode figures = Json.object();
        envelopes.forEach((name, envelope) -> {
            double[] shares = envelope.build().map(level -> level / peak).toArray();
            figures.putObject(name)
                    .put("median", StatUtils.percentile(shares, 50))
                    .put("top", StatUtils.percentile(shares, 99))
                    .put("variation", Math.sqrt(StatUtils.variance(shares)) / StatUtils.mean(shares));
        });
        return figures;
    }

    /** The mean over channels of the RMS in 200 ms, every 50 ms. */
    private static DoubleStream envelope(Block trial, double rateHz) {
        int length = (int) Math.round(0.2 * rateHz);
        List<double[]> channels = List.of(trial.byChannel());
        return IntStream.iterate(0, from -> from + length <= trial.samples(), from -> from + length / 4)
                .mapToDouble(from -> Values.of(
                                channels, each -> Math.sqrt(StatUtils.sumSq(each, from, length) / length))
                        .mean());
    }
}
