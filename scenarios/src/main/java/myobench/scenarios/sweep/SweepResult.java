package myobench.scenarios.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Version;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;

/** A finished sweep as JSON, as a table and as charts. */
public record SweepResult(Sweep sweep, List<Sweep.Point> points) {
    private static final int MOST_CURVES = 8;

    /** What the scenario has expectations for, or else its first measurement. */
    private List<Metric> headline() {
        List<String> expected = sweep.base().expected();
        List<Metric> metrics = metrics().stream()
                .filter(metric -> Names.find(metric.name(), expected).isPresent())
                .toList();
        return metrics.isEmpty() ? metrics().subList(0, 1) : metrics;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.document()
                .put("version", Version.NUMBER)
                .put("name", sweep.base().name());
        json.set("seeds", Json.tree(sweep.seeds()));
        ArrayNode listed = json.putArray("points");
        for (Sweep.Point point : points) {
            ObjectNode entry = listed.addObject();
            ObjectNode values = entry.putObject("values");
            for (int i = 0; i < point.values().size(); i++) {
                String typed = point.values().get(i);
                values.set(
                        sweep.axes().get(i).key(),
                        Json.parse(typed).filter(JsonNode::isNumber).orElse(Json.tree(typed)));
            }
            entry.put("recognizer", sweep.base().hasRecognizer() ? point.recognizer() : null)
                    .setAll(point.reading().toJson());
        }
        return json.set(
                sweep.base() instanceof RecordedTestbed ? "data" : "scenario",
                sweep.base().toJson());
    }

    /** A header and a row for each point, with every measurement and the ends of its interval. */
    public List<List<String>> csv() {
        List<Metric> metrics = metrics();
        return table(
                metrics.stream().map(Metric::name).flatMap(name -> Stream.of(name, name + "Low", name + "High")),
                reading -> metrics.stream()
                        .map(reading::get)
                        .flatMap(each -> Stream.of(each.value(), each.low(), each.high()))
                        .map(value -> value.isNaN() ? "" : Numbers.plain(value)));
    }

    /** A header and a row for each point, with the headline measurements, and over several keys their intervals. */
    public List<List<String>> summary() {
        List<Metric> metrics = headline();
        return table(
                metrics.stream().map(Metric::name),
                reading -> metrics.stream()
                        .map(reading::get)
                        .map(each -> each.valueText()
                                + (sweep.axes().size() < 2
                                                || each.intervalText().isEmpty()
                                        ? ""
                                        : " (" + each.intervalText() + ")")));
    }

    public Outcome outcome(String command) {
        List<Figure> figures = new ArrayList<>();
        headline().forEach(metric -> {
            if (sweep.axes().size() == 2) {
                figures.addAll(heatMaps(metric));
            }
            figures.addAll(curves(metric));
        });
        List<List<String>> summary = summary();
        figures.add(new Figure.Table(
                "Points",
                (sweep.seeds().size() == 1
                                ? "With the seed "
                                : sweep.varies("seed") ? "With the seeds " : "Means over the seeds ")
                        + sweep.seeds().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".",
                summary.get(0),
                summary.subList(1, summary.size())));
        String keys = sweep.axes().stream().map(Axis::key).collect(Collectors.joining(" and "));
        return new Outcome(
                sweep.base().name() + " over " + keys,
                sweep.seeds().get(0),
                sweep.varies("seed") ? "Each seed gives other subjects." : "The same subjects at every point.",
                command,
                Findings.showing(figures, Json.object()).with(remarks()));
    }

    /** What holds at every point, and the points that pass with a doubt of their own. */
    public List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>(sweep.base().remarks());
        List<String> told = new ArrayList<>(remarks.stream().map(Remark::line).toList());
        for (String doubt : points.get(0).reading().doubts()) {
            boolean shared =
                    points.stream().allMatch(point -> point.reading().doubts().contains(doubt));
            if (shared && points.size() > 1 && !told.contains(doubt)) {
                told.add(doubt);
                remarks.add(Remark.note("Every point has a doubt. " + doubt));
            }
        }
        points.stream()
                .filter(point -> point.reading().passed())
                .flatMap(point -> point.reading().doubts().stream()
                        .filter(doubt -> !told.contains(doubt))
                        .limit(1)
                        .map(doubt ->
                                Remark.note(String.join(", ", point.values()) + " passes with a doubt. " + doubt)))
                .limit(MOST_CURVES)
                .forEach(remarks::add);
        return remarks;
    }

    private List<Metric> metrics() {
        return points.stream()
                .flatMap(point -> point.reading().measurements().stream())
                .map(Measurement::metric)
                .distinct()
                .toList();
    }

    private List<List<String>> table(Stream<String> header, Function<Reading, Stream<String>> cells) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        sweep.axes().stream().map(Axis::key), recognizerCell("recognizer"), header, Stream.of("passed"))
                .flatMap(each -> each)
                .toList());
        points.forEach(point -> rows.add(Stream.of(
                        point.values().stream(),
                        recognizerCell(point.recognizer()),
                        cells.apply(point.reading()),
                        Stream.of(Boolean.toString(point.reading().passed())))
                .flatMap(each -> each)
                .toList()));
        return rows;
    }

    private Stream<String> recognizerCell(String text) {
        return sweep.base().hasRecognizer() && !sweep.varies("system.recognizer") ? Stream.of(text) : Stream.empty();
    }

    /** What a curve or a map is of. It spans all values of the keys, so it is of no recognizer if a key chooses that. */
    private String contender(Sweep.Point point) {
        return sweep.base().hasRecognizer() && !sweep.variesRecognizer()
                ? point.recognizer()
                : sweep.base().name();
    }

    /** Along the first key, with a curve for each recognizer and each value of any further keys. */
    private List<Figure> curves(Metric metric) {
        Axis axis = sweep.axes().get(0);
        Optional<double[]> numbers = axis.numbers();
        double[] x = numbers.orElseGet(
                () -> IntStream.range(0, axis.values().size()).asDoubleStream().toArray());
        List<Figure.Curve> curves = new ArrayList<>();
        grouped(point -> String.join(
                        ", ",
                        Stream.concat(
                                        Stream.of(contender(point)),
                                        IntStream.range(1, point.values().size())
                                                .mapToObj(
                                                        i -> sweep.axes().get(i).key() + " "
                                                                + point.values().get(i)))
                                .toList()))
                .forEach((label, along) -> curves.add(new Figure.Curve(
                        label,
                        x,
                        along.stream().map(point -> point.reading().get(metric)).toList())));
        return IntStream.iterate(0, from -> from < curves.size(), from -> from + MOST_CURVES)
                .<Figure>mapToObj(from -> new Figure.Curves(
                        metric.name(),
                        "With 95 % intervals. A dashed line is the limit.",
                        axis.key(),
                        numbers.isPresent() ? List.of() : axis.values(),
                        curves.subList(from, Math.min(curves.size(), from + MOST_CURVES)),
                        sweep.base().limit(metric.name()).orElse(null)))
                .toList();
    }

    private List<Figure> heatMaps(Metric metric) {
        Axis rows = sweep.axes().get(0);
        Axis columns = sweep.axes().get(1);
        List<Figure> maps = new ArrayList<>();
        grouped(this::contender).forEach((contender, own) -> {
            double[][] cells = new double[rows.values().size()][columns.values().size()];
            for (int i = 0; i < own.size(); i++) {
                cells[i / cells[0].length][i % cells[0].length] =
                        own.get(i).reading().get(metric).value();
            }
            maps.add(new Figure.HeatMap(
                    metric.name() + " of " + contender,
                    "Darker is greater. The curves below show the 95 % intervals.",
                    rows.key(),
                    rows.values(),
                    columns.key(),
                    columns.values(),
                    cells));
        });
        return maps;
    }

    private Map<String, List<Sweep.Point>> grouped(Function<Sweep.Point, String> label) {
        return points.stream().collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()));
    }
}
