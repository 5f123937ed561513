package myobench.scenarios.units;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.MotorUnit;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A force that was recorded with the signal, and how the units' firings relate to it. It keeps its own unit.
 *
 * @param values one for each sample that was decomposed
 */
public record Force(double[] values, Decomposition.Span span) {
    /** The force at a firing is its mean over this time to each side. */
    private static final double SMOOTHING_S = 0.025;

    /** A unit is recruited at the first of three firings that follow each other within this time. */
    private static final double LONGEST_INTERVAL_S = 0.3;

    private static final int RATE_REACH = 3;
    private static final int SHOWN_UNITS = 8;
    private static final int SHOWN_POINTS = 1000;

    /** Empty if the unit fires from the start on. */
    public OptionalDouble recruitment(double[] firingsS) {
        return threshold(
                sustained(firingsS).min().stream().filter(timeS -> timeS > span.startS() + LONGEST_INTERVAL_S));
    }

    /** Empty if the unit fires to the end. */
    public OptionalDouble derecruitment(double[] firingsS) {
        double endS = span.startS() + span.durationS();
        return threshold(sustained(firingsS).max().stream().filter(timeS -> timeS < endS - LONGEST_INTERVAL_S));
    }

    /** Adds the force's keys to a unit of result.json. */
    public void describe(MotorUnit unit, ObjectNode json) {
        json.put(
                        "recruitmentThreshold",
                        Json.finite(recruitment(unit.firingsS()).orElse(Double.NaN)))
                .put(
                        "derecruitmentThreshold",
                        Json.finite(derecruitment(unit.firingsS()).orElse(Double.NaN)))
                .set(
                        "forces",
                        Json.tree(Arrays.stream(unit.firingsS()).map(this::at).toArray()));
        ArrayNode rates = json.putArray("dischargeRatesHz");
        Arrays.stream(ratesHz(unit.firingsS())).forEach(rateHz -> rates.add(Json.finite(rateHz)));
    }

    public Figure.Table table(List<MotorUnit> units) {
        return new Figure.Table(
                "Thresholds",
                "The force at which each unit starts and stops firing; none if that lies outside the recording.",
                List.of("unit", "recruited at", "derecruited at"),
                units.stream()
                        .map(unit -> List.of(
                                Integer.toString(unit.id()),
                                text(recruitment(unit.firingsS())),
                                text(derecruitment(unit.firingsS()))))
                        .toList());
    }

    public List<Figure> figures(List<MotorUnit> units) {
        double[] timesS = IntStream.range(0, SHOWN_POINTS)
                .mapToDouble(i -> span.startS() + span.durationS() * i / SHOWN_POINTS)
                .toArray();
        Figure force = new Figure.Lines(
                "Force",
                "",
                "Time (s)",
                "Force",
                false,
                List.of(new Figure.Series(
                        "force", timesS, Arrays.stream(timesS).map(this::at).toArray())));
        if (units.isEmpty()) {
            return List.of(force);
        }
        List<Figure.Series> overTime = UnitFigures.spread(units, SHOWN_UNITS).stream()
                .map(unit -> new Figure.Series("unit " + unit.id(), unit.firingsS(), ratesHz(unit.firingsS())))
                .toList();
        List<Figure.Series> overForce = overTime.stream()
                .map(rates -> new Figure.Series(
                        rates.name(), Arrays.stream(rates.x()).map(this::at).toArray(), rates.y()))
                .toList();
        String caption = "Over the six intervals around each firing, for units from the largest to the smallest.";
        return List.of(
                table(units),
                force,
                new Figure.Lines("Discharge rates", caption, "Time (s)", "Rate (Hz)", false, overTime),
                new Figure.Scatter("Discharge rates against force", caption, "Force", "Rate (Hz)", overForce));
    }

    /** At each firing, over the intervals around it that are no pauses; NaN if there are none. */
    static double[] ratesHz(double[] firingsS) {
        return IntStream.range(0, firingsS.length)
                .mapToDouble(f -> 1
                        / IntStream.range(Math.max(0, f - RATE_REACH), Math.min(firingsS.length - 1, f + RATE_REACH))
                                .mapToDouble(i -> firingsS[i + 1] - firingsS[i])
                                .filter(intervalS -> intervalS <= LONGEST_INTERVAL_S)
                                .average()
                                .orElse(Double.NaN))
                .toArray();
    }

    /** The first and last times of each three firings in a row. A stray firing belongs to none. */
    private static DoubleStream sustained(double[] firingsS) {
        return IntStream.range(2, firingsS.length)
                .filter(f -> Math.max(firingsS[f] - firingsS[f - 1], firingsS[f - 1] - firingsS[f - 2])
                        <= LONGEST_INTERVAL_S)
                .mapToObj(f -> DoubleStream.of(firingsS[f - 2], firingsS[f]))
                .flatMapToDouble(ends -> ends);
    }

    private OptionalDouble threshold(DoubleStream timeS) {
        return timeS.map(this::at).findFirst();
    }

    private double at(double timeS) {
        int middle = (int) Math.min(values.length - 1, Math.round((timeS - span.startS()) * span.rateHz()));
        int reach = Math.min((int) (SMOOTHING_S * span.rateHz()), Math.min(middle, values.length - 1 - middle));
        return StatUtils.mean(values, middle - reach, 2 * reach + 1);
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), 3) : "";
    }
}
