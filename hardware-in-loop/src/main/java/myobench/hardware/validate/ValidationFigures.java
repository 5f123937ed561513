package myobench.hardware.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.bench.Rig;
import myobench.reports.Figure;
import myobench.scoring.Metric;
import myobench.scoring.metrics.BenchMetrics;

/** The parts of a validation's report beyond its measurements. {@code skipped} gives the reason for each. */
record ValidationFigures(Rig rig, Readings readings, Map<String, String> skipped) {
    private static final double LEAST_GAIN_SHOWN_DB = -30;

    String description() {
        Specification amplifier = rig.specification();
        String dead = readings.dead().stream().map(String::valueOf).collect(Collectors.joining(", "));
        return (rig.bench().amplifier().emulated() ? "Emulated " : "") + amplifier.model() + ", "
                + amplifier.layout().describe() + ", tested at up to "
                + Numbers.plain(rig.bench().levelUv()) + " uV. Each value is that of the worst input."
                + rig.generator()
                        .map(identity -> " Generator: " + identity + ".")
                        .orElse("")
                + (dead.isEmpty() ? "" : " Look for a loose or exchanged lead at these inputs: " + dead + ".");
    }

    List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        if (!skipped.isEmpty()) {
            figures.add(new Figure.Table(
                    "Skipped",
                    "These were not measured, so they have not passed.",
                    List.of("Measurement", "Why"),
                    skipped.entrySet().stream()
                            .map(entry -> List.of(entry.getKey(), entry.getValue()))
                            .toList()));
        }
        figures.add(table());
        if (!readings.responses().isEmpty()) {
            figures.add(lines(
                    "Frequency response",
                    "Each input against its own peak, down to -30 dB. Beyond half the sample rate, tones are aliased.",
                    "Gain (dB)",
                    false,
                    readings.responses().entrySet().stream()
                            .map(entry -> series(
                                    entry.getKey(), entry.getValue().frequenciesHz(), decibels(entry.getValue())))));
        }
        if (!readings.noise().isEmpty()) {
            figures.add(lines(
                    "Noise",
                    "While the output rests at zero.",
                    "Power density (uV²/Hz)",
                    true,
                    readings.noise().entrySet().stream()
                            .map(entry -> series(
                                    entry.getKey(),
                                    entry.getValue().frequenciesHz(),
                                    entry.getValue().density()))));
        }
        return figures;
    }

    ObjectNode details() {
        ObjectNode details = Json.object()
                .put("amplifier", rig.specification().model())
                .put("emulated", rig.bench().amplifier().emulated())
                .put("rateHz", rig.specification().rateHz());
        rig.generator().ifPresent(identity -> details.put("generator", identity));
        details.set("benchSettings", Json.tree(rig.bench()));
        details.set("skipped", Json.tree(skipped));
        ArrayNode inputs = details.putArray("inputs");
        for (int input : rig.bench().inputs()) {
            ObjectNode entry = inputs.addObject()
                    .put("input", input)
                    .put("dead", readings.dead().contains(input))
                    .put(
                            "shownAlive",
                            !readings.dead().contains(input)
                                    && !readings.unproven().contains(input));
            for (Metric metric : perInput()) {
                entry.put(metric.name(), Json.finite(readings.of(metric).getOrDefault(input, Double.NaN)));
            }
            Response response = readings.responses().get(input);
            if (response != null) {
                entry.set("response", Json.tree(response));
            }
        }
        return details;
    }

    private Figure table() {
        List<Integer> inputs = rig.bench().inputs();
        List<List<String>> rows = perInput().stream()
                .map(metric -> Stream.concat(
                                Stream.of(metric.name()),
                                inputs.stream()
                                        .map(input -> readings.of(metric).getOrDefault(input, Double.NaN))
                                        .map(value -> value.isNaN() ? "" : Numbers.rounded(value, 3)))
                        .toList())
                .toList();
        return new Figure.Table(
                "Each input",
                "A cell is empty where the wiring or the signal gave no value.",
                Stream.concat(Stream.of("Input"), inputs.stream().map(String::valueOf))
                        .toList(),
                rows);
    }

    private List<Metric> perInput() {
        return BenchMetrics.VALIDATION.metrics().stream()
                .filter(metric -> readings.of(metric).values().stream().anyMatch(Double::isFinite))
                .toList();
    }

    private static double[] decibels(Response response) {
        return DoubleStream.of(response.gains())
                .map(gain -> 20 * Math.log10(gain / response.peak()))
                .map(db -> db < LEAST_GAIN_SHOWN_DB ? Double.NaN : db)
                .toArray();
    }

    private static Figure.Series series(int input, double[] x, double[] y) {
        return new Figure.Series("input " + input, x, y);
    }

    private static Figure lines(String title, String caption, String yLabel, boolean logY, Stream<Figure.Series> all) {
        return new Figure.Lines(title, caption, "Frequency (Hz)", yLabel, !logY, logY, all.toList());
    }
}
