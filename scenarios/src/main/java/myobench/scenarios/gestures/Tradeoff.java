package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.gestures.CommandScore;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.metrics.GestureMetrics;
import myobench.system.Decision;
import myobench.system.model.Model;

/** Missed against false commands, as {@code system.rejectBelow} rises. One pass of the signal serves every threshold. */
final class Tradeoff {
    /** Close together near 1, as discriminants are sure of nearly everything. */
    private static final List<Double> THRESHOLDS =
            List.of(0.0, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 0.999, 0.9999);

    private static final List<Metric> METRICS = List.of(
            GestureMetrics.MISSED_COMMANDS,
            GestureMetrics.FALSE_COMMANDS,
            GestureMetrics.WRONG_COMMANDS,
            GestureMetrics.CLEAN_COMMANDS);

    private Tradeoff() {}

    /** Takes one stream's decisions, and logs the commands that each threshold would have made of them. */
    static final class Logs implements Consumer<Decision> {
        private final Map<Double, OutputLog> logs = new TreeMap<>();
        private final List<Consumer<Decision>> rules = new ArrayList<>();
        private boolean doubted;

        /** {@code clock} turns the decoder's times into the recording's. */
        Logs(Model model, DoubleUnaryOperator clock) {
            for (double threshold : THRESHOLDS) {
                OutputLog log = new OutputLog(1);
                logs.put(threshold, log);
                rules.add(model.commandsRejectingBelow(threshold, ModelLog.writer(log, clock)));
            }
        }

        @Override
        public void accept(Decision decision) {
            Decision raw = decision.asRecognized();
            doubted |= raw.confidence() > 0 && raw.confidence() < 1;
            rules.forEach(rule -> rule.accept(raw));
        }

        /** Whether the recognizer gave any probability other than 0 and 1. */
        boolean doubted() {
            return doubted;
        }

        Stream<Observation> score(String subject, GroundTruth truth, double threshold) {
            return CommandScore.observations(subject, truth, Objects.requireNonNull(logs.get(threshold)))
                    .filter(each -> METRICS.contains(each.metric()));
        }
    }

    /** A chart and its table; nothing without probabilities, gestures or rest. */
    static List<Figure> figures(List<TestedStream> streams) {
        List<Measurement> tested = StreamScore.observations(
                        streams.stream().map(TestedStream::score).toList())
                .summaries(METRICS);
        if (streams.stream().flatMap(each -> each.tradeoff().stream()).noneMatch(Logs::doubted)
                || !tested.stream().allMatch(each -> Double.isFinite(each.value()))) {
            return List.of();
        }
        List<List<Measurement>> points = THRESHOLDS.stream()
                .map(threshold -> measure(streams, threshold))
                .toList();
        List<List<String>> rows = IntStream.range(0, points.size())
                .mapToObj(i -> Stream.concat(
                                Stream.of(Numbers.plain(THRESHOLDS.get(i))),
                                points.get(i).stream().map(Measurement::valueText))
                        .toList())
                .toList();
        return List.of(
                new Figure.Lines(
                        "Missed against false commands",
                        "The same decisions, with the less probable ones withheld. Lower and further left is better.",
                        GestureMetrics.FALSE_COMMANDS.name(),
                        GestureMetrics.MISSED_COMMANDS.name(),
                        false,
                        List.of(
                                series("as tested", List.of(tested)),
                                series("system.rejectBelow from 0 to 0.9999", points))),
                new Figure.Table(
                        "Commands at each threshold",
                        "The points of that chart. Test a threshold that you choose here on other recordings.",
                        Stream.concat(
                                        Stream.of("system.rejectBelow"),
                                        METRICS.stream().map(Metric::spoken))
                                .toList(),
                        rows));
    }

    private static List<Measurement> measure(List<TestedStream> streams, double threshold) {
        return Observations.of(streams.stream()
                        .flatMap(stream -> stream.tradeoff().stream()
                                .flatMap(logs -> logs.score(stream.score().subject(), stream.truth(), threshold))))
                .summaries(METRICS);
    }

    private static Figure.Series series(String name, List<List<Measurement>> points) {
        return new Figure.Series(
                name, values(points, GestureMetrics.FALSE_COMMANDS), values(points, GestureMetrics.MISSED_COMMANDS));
    }

    private static double[] values(List<List<Measurement>> points, Metric metric) {
        return points.stream()
                .mapToDouble(point -> point.get(METRICS.indexOf(metric)).value())
                .toArray();
    }
}
