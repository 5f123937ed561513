package myobench.scenarios.loop;

import java.util.Arrays;
import myobench.simulator.intent.Habits;
import myobench.simulator.intent.Intent;
import myobench.simulator.intent.Synergies;

/** Muscles that push in any direction by blending gestures. */
public final class Steering implements Intent {

    private final Compass compass;
    private final double effort;
    private final Synergies muscles;
    private final double[] tone;
    private final double[] wanted;

    public Steering(VirtualUser user) {
        Habits habits = user.habits();
        compass = Compass.of(user.setup());
        effort = user.setup().task().effort();
        muscles = new Synergies(
                habits, compass.gestures(), user.seed().child("steering").draws());
        tone = habits.tone();
        wanted = new double[compass.gestures().size()];
    }

    /** {@code level} is a share of the task's effort; at 0 the muscles relax. */
    public void push(double radians, double level) {
        double[] weights = compass.blend(radians);
        Arrays.setAll(wanted, k -> level * effort * weights[k]);
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        muscles.step(wanted, tone, shares);
    }
}
