package myobench.simulator.intent;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import myobench.signals.Seed;
import myobench.signals.Segment;
import myobench.simulator.neuron.Pool;

/** A subject who follows one movement of the targets. They feel their error a little late, and work it off while it lasts. */
final class Tracker implements Intent {

    private static final double REACTION_S = 0.06;

    /** The time constant in which an error that is felt gets corrected. */
    private static final double CORRECTION_S = 0.2;

    private final Segment span;
    private final Episode.Tracking movement;
    private final Supplier<double[]> tone;
    private final Synergies muscles;
    private final Readout readout;
    private final double[] corrections;
    private final Deque<double[]> recentErrors = new ArrayDeque<>();

    Tracker(Segment span, Episode.Tracking movement, Habits habits, Supplier<double[]> tone, Seed seed) {
        this.span = span;
        this.movement = movement;
        this.tone = tone;
        muscles = new Synergies(habits, Axis.gestures(movement.axes()), seed.draws());
        readout = new Readout(habits, movement.axes(), movement.effort());
        corrections = new double[movement.axes().size()];
    }

    @Override
    public void efforts(double timeS, double[] shares) {
        double level = movement.level(span, timeS);
        DoubleStream.Builder efforts = DoubleStream.builder();
        for (int k = 0; k < corrections.length; k++) {
            // The errors grow with the force, and so does their correction.
            double value = level * (movement.peaks().get(k) + corrections[k]);
            Axis axis = movement.axes().get(k);
            axis.gestures()
                    .forEach(gesture -> efforts.add(movement.effort() * Math.max(0, axis.sign(gesture) * value)));
        }
        muscles.step(efforts.build().toArray(), tone.get(), shares);
        double[] errors = readout.values(shares);
        Arrays.setAll(errors, k -> level * movement.peaks().get(k) - errors[k]);
        recentErrors.add(errors);
        if (recentErrors.size() * Pool.STEP_S > REACTION_S) {
            double[] felt = recentErrors.remove();
            Arrays.setAll(
                    corrections, k -> Math.max(-1, Math.min(1, corrections[k] + felt[k] * Pool.STEP_S / CORRECTION_S)));
        }
    }
}
