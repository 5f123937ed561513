package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observations;

/**
 * What one piece of work found.
 *
 * @param observations the cases behind the measurements, where there are any
 * @param details for the JSON alone
 */
public record Findings(
        List<Measurement> measurements,
        Observations observations,
        List<Figure> figures,
        ObjectNode details,
        List<Remark> remarks) {
    public Findings(
            List<Measurement> measurements, Observations observations, List<Figure> figures, ObjectNode details) {
        this(measurements, observations, figures, details, List.of());
    }

    /** Each metric's summary of the observations. */
    public static Findings of(
            List<Metric> metrics, Observations observations, List<Figure> figures, ObjectNode details) {
        return new Findings(observations.summaries(metrics), observations, figures, details);
    }

    /** With no measurement. */
    public static Findings showing(List<Figure> figures, ObjectNode details) {
        return new Findings(List.of(), Observations.NONE, figures, details);
    }

    public Findings plus(Findings other) {
        return new Findings(
                Stream.concat(measurements.stream(), other.measurements.stream())
                        .toList(),
                observations.plus(other.observations),
                Stream.concat(figures.stream(), other.figures.stream()).toList(),
                details.deepCopy().setAll(other.details),
                Stream.concat(remarks.stream(), other.remarks.stream())
                        .distinct()
                        .toList());
    }

    public Findings with(List<Remark> more) {
        return plus(new Findings(List.of(), Observations.NONE, List.of(), Json.object(), more));
    }
}
