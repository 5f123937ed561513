package myobench.simulator.intent;

import myobench.signals.Draws;
import myobench.simulator.neuron.Pool;

/** A standard normal number that drifts, and forgets its past with a time constant: an Ornstein-Uhlenbeck process. */
public final class Wander {
    /** The time constant of force within a hold. */
    public static final double IN_A_HOLD_S = 0.8;

    private final Draws draws;
    private final double decay;
    private final double renewal;
    private double value;

    public Wander(double timeConstantS, Draws draws) {
        this.draws = draws;
        decay = Math.exp(-Pool.STEP_S / timeConstantS);
        renewal = Math.sqrt(1 - decay * decay);
        value = draws.normal();
    }

    /** The value one step of the motor neurons later. */
    public double next() {
        value = decay * value + renewal * draws.normal();
        return value;
    }
}
