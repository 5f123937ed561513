package myobench.system.decomposer.trains;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;

/**
 * Components fitted to a signal. With flat priors the most probable model is the one of least squared residual Q
 * (eq. 6, 7).
 *
 * @param history Q before the first iteration and after each one
 */
public record Descent(List<Component> components, Interleaved residual, List<Double> history) {
    /** Waveshapes that change by less than this share have settled. */
    public static final double SETTLED = 0.01;

    public static Descent of(Interleaved signal, List<Component> components) {
        Interleaved residual = signal.copy();
        components.forEach(component -> component.addTo(residual, -1));
        return new Descent(components, residual, List.of(residual.energy()));
    }

    /** Eq. 6. */
    public double q() {
        return history.get(history.size() - 1);
    }

    /**
     * Step 9: improves each component in turn until the waveshapes change by less than 1 % on average. An iteration
     * that would raise Q is dropped and ends the descent.
     *
     * @param step estimates a component again, and keeps the residual up to date
     */
    public Descent iterate(int mostIterations, BiFunction<Component, Interleaved, Component> step) {
        Descent current = this;
        for (int iteration = 0; iteration < mostIterations && !components.isEmpty(); iteration++) {
            Interleaved rest = current.residual.copy();
            List<Component> next = new ArrayList<>();
            double change = 0;
            for (Component component : current.components) {
                Component improved = step.apply(component, rest);
                change += change(component.potential(), improved.potential()) / components.size();
                next.add(improved);
            }
            Descent after = current.followedBy(next, rest);
            if (!(after.q() <= current.q())) {
                break;
            }
            current = after;
            if (change < SETTLED) {
                break;
            }
        }
        return current;
    }

    /** The state after one more iteration. */
    public Descent followedBy(List<Component> next, Interleaved rest) {
        List<Double> longer = new ArrayList<>(history);
        longer.add(rest.energy());
        return new Descent(next, rest, longer);
    }

    /** The size of the difference between two shapes, once both have an energy of one. */
    public static double change(double[][] before, double[][] after) {
        double sizes = Math.sqrt(Waves.energy(before)) * Math.sqrt(Waves.energy(after));
        return sizes > 0 ? Math.sqrt(Math.max(0, 2 - 2 * Waves.dot(before, after, 0) / sizes)) : 1;
    }
}
