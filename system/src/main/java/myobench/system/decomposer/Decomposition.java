package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import myobench.system.decomposer.trains.Candidate;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.math.Waves;

/**
 * The units of a recording, largest first, and what they leave of it.
 *
 * @param signal the recording as it was fitted
 * @param residual one row for each channel
 * @param residualShares the residual's share of the signal's power, at the start of the last fit and after each
 *     iteration
 */
public record Decomposition(Recording signal, List<MotorUnit> units, double[][] residual, double[] residualShares) {
    /** Units of lower confidence are left out, unless the number of units is given. */
    private static final double TRUSTED = 0.5;

    /** The fit has one component for each candidate. */
    public static Decomposition of(Recording signal, Descent fit, List<Candidate> candidates) {
        Background background = Background.of(signal.channels(), fit.residual());
        List<MotorUnit> units = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            Component component = fit.components().get(i);
            if (Waves.energy(component.potential())
                            * Waves.energy(component.firings().amplitudes())
                    > 0) {
                units.add(MotorUnit.of(component, candidates.get(i).confidence(), signal, background));
            }
        }
        units.sort(Comparator.comparingDouble(unit -> -unit.amplitudeUv()));
        double[] shares = fit.history().stream()
                .mapToDouble(q -> q / background.signalEnergy())
                .toArray();
        return new Decomposition(signal, List.copyOf(units), fit.residual(), shares);
    }

    /** The best {@code units} candidates, or else those that can be trusted. */
    public static List<Candidate> chosen(List<Candidate> candidates, OptionalInt units) {
        return candidates.stream()
                .filter(found -> units.isPresent() ? found.confidence() > 0 : found.confidence() >= TRUSTED)
                .sorted(Comparator.comparingDouble(Candidate::confidence)
                        .thenComparing(Candidate::separation)
                        .reversed())
                .limit(units.orElse(candidates.size()))
                .toList();
    }

    public double varianceExplained() {
        return units.isEmpty() ? 0 : 1 - residualShares[residualShares.length - 1];
    }
}
