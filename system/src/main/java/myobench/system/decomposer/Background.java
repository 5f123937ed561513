package myobench.system.decomposer;

import java.util.Arrays;
import myobench.system.math.Waves;

/**
 * What all units leave of a signal.
 *
 * @param weights one for each channel, and less for a poor contact, whose averages hold more noise than potential
 */
record Background(double[][] residual, double[] weights, double signalEnergy) {
    /** A poor contact leaves this many times the residual of the median channel. */
    private static final double POOR_CONTACT = 2.5;

    static Background of(double[][] signal, double[][] residual) {
        double[] levels = Arrays.stream(residual)
                .mapToDouble(row -> Math.sqrt(Waves.energy(row)))
                .toArray();
        double most = POOR_CONTACT * Waves.medianOfPositive(levels);
        double[] weights = Arrays.stream(levels)
                .map(level -> level > most ? most / level : 1)
                .toArray();
        return new Background(residual, weights, Math.max(Double.MIN_NORMAL, Waves.energy(signal)));
    }

    /** The wave with the very poor contacts marked as missing. */
    double[][] sound(double[][] wave) {
        double[][] kept = new double[wave.length][];
        Arrays.setAll(kept, c -> weights[c] < 0.5 ? new double[wave[c].length] : wave[c]);
        return kept;
    }
}
