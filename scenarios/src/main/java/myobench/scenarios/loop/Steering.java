package myobench.scenarios.loop;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Draws;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Wander;
import myobench.simulator.neuron.Pool;

/** Muscles that push in any direction by blending gestures. Their noise grows with their force. */
public final class Steering implements Intent {
    private static final double FOLLOW = -Math.expm1(-Pool.STEP_S / 0.06);

    private final Compass compass;
    private final double effort;
    private final double spread;
    private final double[][] patterns;
    private final double[] tone;
    private final Wander[] noise;
    private final double[] wanted;
    private final double[] forces;

    public Steering(VirtualUser user) {
        Habits habits = user.habits();
        compass = new Compass(user.setup().labels());
        effort = user.setup().task().effort();
        spread = habits.unsteadiness()
                * Math.hypot(
                        habits.behaviour().repetitionSpread(),
                        habits.behaviour().holdSpread());
        patterns = compass.gestures().stream()
                .map(label -> habits.pattern(label).held())
                .toArray(double[][]::new);
        tone = habits.tone();
        Draws draws = user.seed().child("steering").draws();
        noise = Stream.generate(() -> new Wander(Wander.IN_A_HOLD_S, draws))
                .limit(tone.length)
                .toArray(Wander[]::new);
        wanted = new double[tone.length];
        forces = new double[tone.length];
    }

    /** {@code level} is a share of the task's effort; at 0 the muscles relax. */
    public void push(double radians, double level) {
        double[] weights = compass.blend(radians);
        Arrays.setAll(
                wanted,
                m -> level
                        * effort
                        * IntStream.range(0, weights.length)
                                .mapToDouble(k -> weights[k] * patterns[k][m])
                                .sum());
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        for (int m = 0; m < shares.length; m++) {
            forces[m] += FOLLOW * (wanted[m] - forces[m]);

            shares[m] = tone[m] + forces[m] * Math.exp(spread * noise[m].next());
        }
    }
}
