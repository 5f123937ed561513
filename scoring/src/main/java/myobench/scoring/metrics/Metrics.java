package myobench.scoring.metrics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Statistic;
import myobench.scoring.Unit;

/** Every measurement that is declared. */
public final class Metrics {
    private static final MetricGroup CHECKS = new MetricGroup("Features");

    public static final Metric FAILED_EXPECTATIONS = CHECKS.add(
                    "failedExpectations", Unit.COUNT, Metric.Better.UNJUDGED, Statistic.MEAN)
            .means(
                    "Expectations that failed",
                    "How many of its own limits a scenario missed, where a step says that it fails.");

    private static final List<MetricGroup> GROUPS = Stream.concat(
                    Stream.of(
                            GestureMetrics.GROUP,
                            TargetMetrics.GROUP,
                            ControlMetrics.GROUP,
                            UnitMetrics.GROUP,
                            SignalMetrics.CONTRACTION,
                            SignalMetrics.HEAD,
                            BenchMetrics.VALIDATION,
                            BenchMetrics.REPLAY,
                            CHECKS),
                    ServiceLoader.load(MetricGroup.Provider.class, Metrics.class.getClassLoader()).stream()
                            .map(provider -> provider.get().group()))
            .toList();

    private Metrics() {}

    public static List<MetricGroup> groups() {
        return GROUPS;
    }

    public static List<Metric> all() {
        return GROUPS.stream().flatMap(group -> group.metrics().stream()).toList();
    }

    public static Metric named(String typed) {
        return MetricGroup.named(typed, all());
    }

    /** The declared measurements in an outcome of a result.json. Changes against an earlier run are left out. */
    public static List<Measurement> read(JsonNode outcome) {
        List<Metric> all = all();
        return outcome.path("measurements").properties().stream()
                .flatMap(entry -> all.stream()
                        .filter(metric -> metric.name().equals(entry.getKey()))
                        .map(metric -> Measurement.read(metric, entry.getValue(), outcome.path("subjects"))))
                .toList();
    }
}
