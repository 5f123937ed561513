package myobench.scoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import myobench.documents.Json;
import myobench.documents.Numbers;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * One measured number, from {@code count} cases. A value of NaN was not measured.
 *
 * @param interval for these subjects
 * @param bySubject each subject's own value; empty where there are no subjects
 * @param weight of all its cases together, such as the minutes behind a rate
 * @param evidence as in {@link Estimate}
 */
public record Measurement(
        Metric metric,
        double value,
        long count,
        Interval interval,
        Map<String, Double> bySubject,
        double weight,
        double evidence) {
    public static final int DIGITS = 3;

    /** Where the cases are not at hand. */
    public Measurement(Metric metric, double value, long count, Interval interval, Map<String, Double> bySubject) {
        this(metric, value, count, interval, bySubject, Double.NaN, Double.NaN);
    }

    /** A single reading, with no interval. */
    public static Measurement of(Metric metric, double value, long count) {
        return new Measurement(metric, value, count, Interval.NONE, Map.of());
    }

    /**
     * Runs with different seeds as one: their mean, or the worst of what is a worst case already. A mean's interval is
     * the wider of the runs' own, pooled, and Student's over their values.
     */
    public static Measurement overSeeds(List<Measurement> runs) {
        Metric metric = runs.get(0).metric;
        double[] values = runs.stream().mapToDouble(Measurement::value).toArray();
        long count = runs.stream().mapToLong(Measurement::count).sum();
        if (metric.statistic() == Statistic.WORST) {
            return of(metric, Statistic.worst(metric, values), count);
        }
        double mean = StatUtils.mean(values);
        ToDoubleFunction<ToDoubleFunction<Measurement>> pooled =
                half -> MathArrays.safeNorm(runs.stream().mapToDouble(half).toArray()) / runs.size();
        Interval own = new Interval(
                mean - pooled.applyAsDouble(run -> run.value - run.low()),
                mean + pooled.applyAsDouble(run -> run.high() - run.value));
        return new Measurement(
                metric, mean, count, own.spanning(Interval.student(values)).within(metric.unit()), Map.of());
    }

    /** The one of a metric among some. Where there is none, it was not measured. */
    public static Measurement find(Metric metric, List<Measurement> among) {
        return among.stream()
                .filter(each -> each.name().equals(metric.name()))
                .findFirst()
                .orElse(of(metric, Double.NaN, 0));
    }

    public String name() {
        return metric.name();
    }

    public double low() {
        return interval.low();
    }

    public double high() {
        return interval.high();
    }

    /** The interval for people at large, which is never narrower than that for these subjects. A worst case or a total has none. */
    public Interval populationInterval() {
        double[] values = bySubject.values().stream()
                .mapToDouble(own -> own)
                .filter(Double::isFinite)
                .toArray();
        return values.length < 2 || metric.statistic() == Statistic.WORST || metric.statistic() == Statistic.TOTAL
                ? Interval.NONE
                : Interval.population(values, metric)
                        .spanning(interval)
                        .spanning(new Interval(value, value))
                        .within(metric.unit());
    }

    /** The time behind a rate for each minute; otherwise NaN. */
    public double watchedS() {
        return metric.unit() == Unit.PER_MINUTE ? 60 * weight : Double.NaN;
    }

    /** Such as "24", or "0 in 9 s" for a rate. */
    public String countText() {
        return count + (Double.isNaN(watchedS()) ? "" : " in " + Advice.duration(watchedS()));
    }

    /** This value less an earlier one, under the name with an ending. {@code earlier} is a phrase for the report. */
    public Measurement changeFrom(Measurement before, String ending, String earlier) {
        return of(
                metric.difference(ending, "change from " + earlier + before.valueText()), value - before.value, count);
    }

    /** The value and its unit, such as "212 ms", or "not measured". */
    public String valueText() {
        return valueText(DIGITS);
    }

    /** Such as "198 to 226 ms"; empty when there is no interval. */
    public String intervalText() {
        return text(interval);
    }

    public String text(Interval any) {
        return any.exists() ? withUnit(round(any.low(), DIGITS) + " to " + round(any.high(), DIGITS)) : "";
    }

    /** An entry for each measurement, under its name. */
    public static ObjectNode toJson(List<Measurement> measurements) {
        ObjectNode all = Json.object();
        for (Measurement each : measurements) {
            ObjectNode entry = all.putObject(each.name())
                    .put("value", Json.finite(each.value))
                    .put("unit", each.metric.unit().symbol())
                    .put("count", each.count);
            entry.set("interval", each.interval.toJson());
            entry.set("populationInterval", each.populationInterval().toJson());
            if (!Double.isNaN(each.watchedS())) {
                entry.put("watchedS", each.watchedS());
            }
            each.bySubject.forEach(
                    (subject, own) -> entry.withObjectProperty("bySubject").put(subject, Json.finite(own)));
        }
        return all;
    }

    /** Reads one entry of {@link #toJson}. An older result has the subjects' values in {@code subjects} alone. */
    public static Measurement read(Metric metric, JsonNode entry, JsonNode subjects) {
        Map<String, Double> bySubject = new LinkedHashMap<>();
        subjects.valueStream()
                .filter(own -> own.path(metric.name()).isNumber())
                .forEach(own -> bySubject.put(own.path("subject").asText(), number(own.path(metric.name()))));
        entry.path("bySubject").properties().forEach(own -> bySubject.put(own.getKey(), number(own.getValue())));
        Interval interval = new Interval(number(entry.at("/interval/0")), number(entry.at("/interval/1")));
        return new Measurement(
                metric, number(entry.path("value")), entry.path("count").asLong(), interval, bySubject);
    }

    String valueText(int digits) {
        return Double.isNaN(value)
                ? "not measured"
                : value == Double.POSITIVE_INFINITY && metric.unit() == Unit.MILLISECONDS
                        ? "never"
                        : withUnit(round(value, digits));
    }

    String withUnit(String numbers) {
        return (numbers + " " + metric.unit().symbol()).strip();
    }

    /** Rounds to significant digits, but never ahead of the decimal point. */
    public static String round(double number, int digits) {
        return Double.isFinite(number) && Math.abs(number) >= Math.pow(10, digits)
                ? Numbers.fixed(number, 0)
                : Numbers.rounded(number, digits);
    }

    private static double number(JsonNode node) {
        return node.isNumber() ? node.asDouble() : Double.NaN;
    }
}
