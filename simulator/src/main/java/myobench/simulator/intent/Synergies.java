package myobench.simulator.intent;

import java.util.List;
import java.util.stream.Stream;
import myobench.signals.Draws;
import myobench.simulator.neuron.Pool;

/** Muscles that make any blend of some gestures, as one does who watches the result. Their noise grows with their force. */
public final class Synergies {

    /** The share of the way to the wanted force that a step covers. */
    private static final double FOLLOW = -Math.expm1(-Pool.STEP_S / 0.06);

    private final double spread;
    private final double[][] patterns;
    private final Wander[] noise;
    private final double[] forces;

    public Synergies(Habits habits, List<String> gestures, Draws draws) {
        Behaviour behaviour = habits.behaviour();
        spread = habits.unsteadiness() * Math.hypot(behaviour.repetitionSpread(), behaviour.holdSpread());
        patterns = gestures.stream().map(label -> habits.pattern(label).held()).toArray(double[][]::new);
        forces = new double[habits.muscles().size()];
        noise = Stream.generate(() -> new Wander(Wander.IN_A_HOLD_S, draws))
                .limit(forces.length)
                .toArray(Wander[]::new);
    }

    /** Takes one step toward an effort for each gesture, and fills in the muscles' shares, on top of their tone. */
    public void step(double[] efforts, double[] tone, double[] shares) {
        for (int m = 0; m < shares.length; m++) {
            double wanted = 0;
            for (int k = 0; k < efforts.length; k++) {
                wanted += efforts[k] * patterns[k][m];
            }
            forces[m] += FOLLOW * (wanted - forces[m]);
            shares[m] = tone[m] + forces[m] * Math.exp(spread * noise[m].next());
        }
    }
}
