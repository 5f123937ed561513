package myobench.scoring.metrics;

import java.util.ArrayList;
import java.util.List;
import myobench.documents.Names;
import myobench.scoring.Metric;
import myobench.scoring.Statistic;
import myobench.scoring.Unit;

/** The measurements of one kind of work, in the order of their declaration. */
public final class MetricGroup {
    /** A service by which a module above this one adds its own measurements to {@link Metrics}. */
    public interface Provider {
        MetricGroup group();
    }

    /** A declaration that still needs its words. */
    public interface Undescribed {
        Metric means(String summary, String definition);
    }

    private final String title;
    private final List<Metric> metrics = new ArrayList<>();

    public MetricGroup(String title) {
        this.title = title;
    }

    public Undescribed add(String name, Unit unit, Metric.Better better, Statistic statistic) {
        return add(name, unit, better, statistic, 0);
    }

    Undescribed add(String name, Unit unit, Metric.Better better, Statistic statistic, double resolution) {
        return (summary, definition) -> {
            metrics.add(new Metric(name, summary, definition, unit, better, statistic, resolution));
            return metrics.get(metrics.size() - 1);
        };
    }

    public Metric named(String typed) {
        return named(typed, metrics);
    }

    static Metric named(String typed, List<Metric> among) {
        List<String> names = among.stream().map(Metric::name).toList();
        return among.get(names.indexOf(Names.require("measurement", typed, names)));
    }

    public String title() {
        return title;
    }

    public List<Metric> metrics() {
        return List.copyOf(metrics);
    }
}
