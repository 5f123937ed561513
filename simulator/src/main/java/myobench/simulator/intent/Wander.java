package myobench.simulator.intent;

import java.util.stream.DoubleStream;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.neuron.Pool;

/** A standard normal number that drifts, and forgets its past with a time constant: an Ornstein-Uhlenbeck process. */
public final class Wander {
    /** The time constant of force within a hold. */
    public static final double IN_A_HOLD_S = 0.8;

    private final Draws draws;
    private final double decay;
    private final double renewal;
    private double value;
    private double centre;

    public Wander(double timeConstantS, Draws draws) {
        this.draws = draws;
        decay = Math.exp(-Pool.STEP_S / timeConstantS);
        renewal = Math.sqrt(1 - decay * decay);
        value = draws.normal();
    }

    /** One whose mean over a hold of this length is 0. */
    static Wander centred(double holdS, Seed seed) {
        Wander wander = new Wander(IN_A_HOLD_S, seed.draws());
        wander.centre = DoubleStream.generate(new Wander(IN_A_HOLD_S, seed.draws())::next)
                .limit((long) Math.ceil(holdS / Pool.STEP_S))
                .average()
                .orElse(0);
        return wander;
    }

    /** The value one step of the motor neurons later. */
    public double next() {
        value = decay * value + renewal * draws.normal();
        return value - centre;
    }
}
