package myobench.system.decomposer;

import java.util.List;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Descent;

/**
 * The units of a recording, and what they leave of it.
 *
 * @param residualShares the residual's share of the signal's power, at the start of the last fit and after each
 *     iteration
 * @param artefacts what was blanked, in order of time
 * @param warnings what was found wrong with the recording, and why the result is poor if it is
 */
public record Decomposition(
        Span span,
        List<MotorUnit> units,
        double[] residualShares,
        double signalEnergy,
        Excerpt excerpt,
        List<Artefact> artefacts,
        List<String> warnings) {
    /** The part of a file that was decomposed. */
    public record Span(double rateHz, double startS, double durationS) {}

    /** The loudest window of the signal as it was fitted, and its residual, with one row for each channel. */
    public record Excerpt(double[][] signal, double[][] residual, double startS) {}

    /** For a recording that was fitted in one piece. The fit has one component for each candidate. */
    public static Decomposition of(Recording recording, Stretch signal, Descent fit, List<Candidate> candidates) {
        Tally tally = new Tally(recording, candidates);
        tally.add(signal, fit, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return tally.result();
    }

    public double varianceExplained() {
        return units.isEmpty() ? 0 : 1 - residualShares[residualShares.length - 1];
    }

    Decomposition withWarnings(List<String> others) {
        return new Decomposition(span, units, residualShares, signalEnergy, excerpt, artefacts, others);
    }
}
