package myobench.system.activity;

import myobench.system.Shapes;
import myobench.system.math.Waves;

/**
 * Finds one unit in a running signal.
 *
 * @param filter its template matched to the background, one row for each channel
 * @param energy what the filter gives for one firing
 */
public record Detector(double[][] filter, double energy) {
    public Detector {
        Shapes.require(filter.length > 0 && filter[0].length > 0 && energy > 0, "a unit's filter is empty");
    }

    int length() {
        return filter[0].length;
    }

    /** By how much one firing would lower the whitened energy of the samples from {@code start} on. */
    double gain(double[][] samples, int start) {
        return 2 * Waves.dot(filter, samples, start) - energy;
    }
}
