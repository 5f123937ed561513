package myobench.scenarios.protocol;

import java.util.Optional;
import myobench.documents.Numbers;
import myobench.reports.Remark;

/** The time that a recognizer itself took, without reading or simulating. Unlike a score, it varies from run to run. */
public record Cost(int models, long trainingNs, long decisions, long decidingNs) {
    public static final Cost NONE = new Cost(0, 0, 0, 0);

    public Cost plus(Cost other) {
        return new Cost(
                models + other.models,
                trainingNs + other.trainingNs,
                decisions + other.decisions,
                decidingNs + other.decidingNs);
    }

    /** The mean for one model. */
    public double trainingS() {
        return trainingNs / 1e9 / models;
    }

    /** The mean for one decision. */
    public double decisionMs() {
        return decidingNs / 1e6 / decisions;
    }

    /** Times are by the signal's clock, which holds only for a system that keeps up with so many seconds of signal. */
    public Optional<Remark> tooSlowFor(double heardS, String recognizer, String whose, String metric) {
        return decidingNs > 1e9 * heardS && decisions > 0
                ? Optional.of(new Remark(
                        Remark.Kind.TOO_SLOW,
                        recognizer,
                        whose + ": it needs " + Numbers.rounded(decisionMs(), 2) + " ms for each decision, but has "
                                + Numbers.rounded(1000 * heardS / decisions, 2)
                                + " ms. In use it would fall ever further behind, which " + metric + " does not show."))
                : Optional.empty();
    }
}
