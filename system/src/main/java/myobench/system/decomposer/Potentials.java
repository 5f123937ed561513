package myobench.system.decomposer;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import myobench.system.decomposer.trains.Component;
import myobench.system.decomposer.trains.Descent;
import myobench.system.decomposer.trains.Firings;
import myobench.system.math.Interleaved;
import org.apache.commons.math3.stat.StatUtils;

/** The last stage of a decomposition: the potentials and amplitudes of units whose firings are known. */
public final class Potentials {
    /** The search's templates need only tell units apart; the reported ones also hold the slow tails. */
    private static final double WIDER = 1.4;

    /** The most that one unit's amplitudes are expected to scatter, as a share of their mean. */
    private static final double AMPLITUDE_SPREAD = 0.25;

    private static final int MOST_ITERATIONS = 12;

    /** With the firings fixed, later iterations only trade noise between small units. */
    private static final int MOST_ITERATIONS_IN_PLACE = 3;

    private Potentials() {}

    /** The length of the potentials, in the recording's samples. */
    public static int length(Search search) {
        return (int) Math.round(WIDER * search.templateS() * search.rateHz() * search.factor());
    }

    /**
     * Fits a component to the signal for each unit's firings.
     *
     * @param model see {@link Component#withPotential}
     * @param latencyReach by how many samples a firing may move in one iteration
     */
    public static Descent fit(
            Stretch signal, int length, List<Firings> units, BinaryOperator<double[][]> model, int latencyReach) {
        List<Component> blanks = units.stream()
                .map(firings -> Component.blank(signal.channels().length, length, firings))
                .toList();
        return Descent.of(Interleaved.of(signal.channels()), blanks)
                .iterate(2, (unit, residual) -> unit.replace(residual, unit.withPotential(residual, model)))
                .iterate(
                        latencyReach > 0 ? MOST_ITERATIONS : MOST_ITERATIONS_IN_PLACE,
                        (unit, residual) -> step(unit, residual, model, latencyReach));
    }

    /** Steps 4, 6 and 7 of dVCA: offset latencies, waveshape, amplitudes. */
    public static Component step(Component unit, Interleaved residual, BinaryOperator<double[][]> model, int reach) {
        Component timed = reach == 0 ? unit : unit.replace(residual, unit.withLatencies(residual, reach));
        Component shaped = timed.replace(residual, timed.withPotential(residual, model));
        Component scaled = shaped.withAmplitudes(residual);
        return shaped.replace(residual, new Component(scaled.potential(), tempered(scaled.firings())));
    }

    /** Amplitudes that scatter more than a unit's do are mostly background, and are drawn toward their mean. */
    private static Firings tempered(Firings firings) {
        double[] amplitudes = firings.amplitudes();
        double mean = StatUtils.mean(amplitudes);
        double variance = StatUtils.variance(amplitudes);
        double usual = Math.pow(AMPLITUDE_SPREAD * mean, 2);
        if (!(variance > usual)) {
            return firings;
        }
        return new Firings(
                firings.times(),
                Arrays.stream(amplitudes)
                        .map(value -> mean + (value - mean) * usual / variance)
                        .toArray());
    }
}
