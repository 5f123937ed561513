package myobench.simulator.neuron;

import java.util.Arrays;

/** A muscle's force as the sum of its units' twitches. Units of similar speed share one critically damped filter. */
final class Twitches {
    private static final int GROUPS = 4;

    private final PoolModel model;
    private final double[] decays = new double[GROUPS];
    private final double[] rising = new double[GROUPS];
    private final double[] forces = new double[GROUPS];

    Twitches(PoolModel model) {
        this.model = model;
        Arrays.setAll(
                decays, g -> Math.exp(-Pool.STEP_S / model.contractionS((2 * g + 1) * model.units() / (2 * GROUPS))));
    }

    /** Starts as if the unit had long been firing. */
    void settle(int unit, double rateHz) {
        double mean = rateHz * model.impulse(unit, rateHz);
        rising[group(unit)] += mean * decays[group(unit)];
        forces[group(unit)] += mean;
    }

    void fire(int unit, double rateHz) {
        rising[group(unit)] += model.impulse(unit, rateHz) * (1 - decays[group(unit)]) / Pool.STEP_S;
    }

    /** Ends a step, and gives the force. */
    double advance() {
        double sum = 0;
        for (int g = 0; g < GROUPS; g++) {
            forces[g] += (1 - decays[g]) * (rising[g] - forces[g]);
            rising[g] = rising[g] < 1e-30 ? 0 : rising[g] * decays[g];
            forces[g] = forces[g] < 1e-30 ? 0 : forces[g];
            sum += forces[g];
        }
        return sum;
    }

    private int group(int unit) {
        return unit * GROUPS / model.units();
    }
}
