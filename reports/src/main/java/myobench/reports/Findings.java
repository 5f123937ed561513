package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observations;
import myobench.scoring.Predictions;

/**
 * What one piece of work found.
 *
 * @param observations the cases behind the measurements, where there are any
 * @param details for the JSON alone
 * @param predictions of each stream that a recognizer was tested on, if they were kept
 */
public record Findings(
        List<Measurement> measurements,
        Observations observations,
        List<Figure> figures,
        ObjectNode details,
        List<Remark> remarks,
        List<Predictions> predictions) {
    public Findings(
            List<Measurement> measurements, Observations observations, List<Figure> figures, ObjectNode details) {
        this(measurements, observations, figures, details, List.of());
    }

    public Findings(
            List<Measurement> measurements,
            Observations observations,
            List<Figure> figures,
            ObjectNode details,
            List<Remark> remarks) {
        this(measurements, observations, figures, details, remarks, List.of());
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
                        .toList(),
                Stream.concat(predictions.stream(), other.predictions.stream()).toList());
    }

    public Findings with(List<Remark> more) {
        return plus(new Findings(List.of(), Observations.NONE, List.of(), Json.object(), more));
    }

    public Findings withPredictions(List<Predictions> kept) {
        return new Findings(measurements, observations, figures, details, remarks, kept);
    }
}
