package myobench.scenarios.units;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.metrics.UnitMetrics;
import myobench.scoring.units.Pairing;
import myobench.scoring.units.ScoredUnit;
import myobench.scoring.units.UnitScores;
import myobench.scoring.units.Waveshape;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.MotorUnit;

/** Hands a decomposer's result to the scorer, which knows no decomposer. */
public final class FoundUnits {
    /** What can be measured without a truth. */
    static final List<Metric> UNSCORED = List.of(UnitMetrics.FOUND_UNITS, UnitMetrics.VARIANCE_EXPLAINED);

    private FoundUnits() {}

    static List<ScoredUnit> scored(Decomposition result) {
        List<ScoredUnit> units = new ArrayList<>();
        for (MotorUnit unit : result.units()) {
            units.add(new ScoredUnit(
                    Integer.toString(unit.id()),
                    unit.firingsS(),
                    List.of(new Waveshape(unit.referenceChannel(), result.span().rateHz(), unit.waveshape())),
                    Objects.requireNonNullElse(unit.conductionVelocityMps(), Double.NaN)));
        }
        return units;
    }

    static Observations observations(String subject, Pairing pairing, Decomposition result) {
        return Observations.of(Stream.concat(
                UnitScores.of(subject, pairing),
                Stream.of(Observation.of(UnitMetrics.VARIANCE_EXPLAINED, subject, result.varianceExplained()))));
    }

    /** {@code more} figures follow the usual ones. */
    public static Findings withoutTruth(Decomposition result, ObjectNode details, List<Figure> more) {
        Stream<Observation> cases = Stream.of(
                Observation.of(UnitMetrics.FOUND_UNITS, "", result.units().size()),
                Observation.of(UnitMetrics.VARIANCE_EXPLAINED, "", result.varianceExplained()));
        return Findings.of(
                UNSCORED,
                Observations.of(cases),
                Stream.concat(UnitFigures.of(result).stream(), more.stream()).toList(),
                details);
    }
}
