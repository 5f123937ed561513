package myobench.system.decomposer;

import java.util.Arrays;
import myobench.system.math.Waves;

/**
 * What all units leave of a signal.
 *
 * @param weights one for each channel, and less for a poor contact, whose averages hold more noise than potential
 */
record Background(double[] weights, double signalEnergy) {
    /** A poor contact leaves this many times the residual of the median channel. */
    private static final double POOR_CONTACT = 2.5;

    /** {@code residualEnergies} has a number for each channel. */
    static double[] weights(double[] residualEnergies) {
        double[] levels = Arrays.stream(residualEnergies).map(Math::sqrt).toArray();
        double most = POOR_CONTACT * Waves.medianOfPositive(levels);
        return Arrays.stream(levels)
                .map(level -> level > most ? most / level : 1)
                .toArray();
    }

    /** The wave with the very poor contacts marked as missing. */
    double[][] sound(double[][] wave) {
        double[][] kept = new double[wave.length][];
        Arrays.setAll(kept, c -> weights[c] < 0.5 ? new double[wave[c].length] : wave[c]);
        return kept;
    }
}
