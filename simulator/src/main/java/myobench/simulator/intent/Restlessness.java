package myobench.simulator.intent;

import java.util.Arrays;
import myobench.signals.Seed;

/** Lets the resting tone in an intent drift, so that motor units come and go and no two rests are alike. */
public final class Restlessness implements Intent {
    private static final double TIME_CONSTANT_S = 6;
    /** The drift is slow, so it is renewed only at every fifth step. */
    private static final int STRIDE = 5;

    private final Intent intent;
    private final Behaviour.Rest rest;
    private final double[] tone;
    private final Wander together;
    private final Wander[] apart;
    private final double[] extra;
    private long steps;

    /** {@code intent} must hold the steady tone of {@code habits}. */
    public Restlessness(Intent intent, Habits habits, Seed seed) {
        this.intent = intent;
        rest = habits.behaviour().rest();
        tone = habits.tone();
        extra = new double[tone.length];
        together = new Wander(TIME_CONSTANT_S / STRIDE, seed.draws());
        apart = habits.muscles().stream()
                .map(name ->
                        new Wander(TIME_CONSTANT_S / STRIDE, seed.child(name).draws()))
                .toArray(Wander[]::new);
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        intent.efforts(timeS, shares);
        if (steps++ % STRIDE == 0) {
            double common = rest.spread() * together.next();
            Arrays.setAll(extra, m -> tone[m] * (Math.exp(common + rest.muscleSpread() * apart[m].next()) - 1));
        }
        for (int m = 0; m < extra.length; m++) {
            shares[m] += extra[m];
        }
    }
}
