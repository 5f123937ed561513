package myobench.simulator.intent;

import java.util.Arrays;
import myobench.signals.Seed;

/** The force of resting muscles. It drifts, so that motor units come and go and no two rests are alike. For one pass. */
public final class RestingTone {
    private static final double TIME_CONSTANT_S = 6;
    /** The drift is slow, so it is renewed only at every fifth step. */
    private static final int STRIDE = 5;

    private final Behaviour.Rest rest;
    private final double[] steady;
    private final double[] now;
    private final Wander together;
    private final Wander[] apart;
    private long steps;

    public RestingTone(Habits habits, Seed seed) {
        rest = habits.behaviour().rest();
        steady = habits.tone();
        now = new double[steady.length];
        together = new Wander(TIME_CONSTANT_S / STRIDE, seed.draws());
        apart = habits.muscles().stream()
                .map(name ->
                        new Wander(TIME_CONSTANT_S / STRIDE, seed.child(name).draws()))
                .toArray(Wander[]::new);
    }

    /** Each muscle's tone one step later. The array is used again. */
    public double[] next() {
        if (steps++ % STRIDE == 0) {
            double common = rest.spread() * together.next();
            Arrays.setAll(now, m -> steady[m] * Math.exp(common + rest.muscleSpread() * apart[m].next()));
        }
        return now;
    }

    /** An intent that holds the steady tone of the habits, with this one in its place. */
    public Intent within(Intent intent) {
        return (timeS, shares) -> {
            intent.efforts(timeS, shares);
            double[] tone = next();
            for (int m = 0; m < tone.length; m++) {
                shares[m] += tone[m] - steady[m];
            }
        };
    }
}
