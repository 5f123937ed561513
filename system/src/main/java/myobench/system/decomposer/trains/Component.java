package myobench.system.decomposer.trains;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import myobench.signals.filter.Sinc;
import myobench.system.math.Interleaved;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;

/**
 * One term of the mixing model of Wheeler, Chang and Knuth (eq. 1): a potential on every channel, and its firings. Each
 * estimate takes the residual, from which all components, this one included, have been subtracted.
 */
public record Component(double[][] potential, Firings firings) {
    /** A component whose potential is still to be estimated. */
    public static Component blank(int channels, int length, Firings firings) {
        return new Component(new double[channels][length], firings);
    }

    public int length() {
        return potential[0].length;
    }

    public void addTo(Interleaved signal, double gain) {
        firings.place(signal, potential, gain);
    }

    /** Puts {@code next} in this component's place in the residual, and returns it. */
    public Component replace(Interleaved residual, Component next) {
        boolean sameTimes = Arrays.equals(firings.times(), next.firings.times()) && length() == next.length();
        if (sameTimes && Arrays.equals(firings.amplitudes(), next.firings.amplitudes())) {
            firings.place(residual, Waves.sum(potential, next.potential, -1), 1);
        } else if (sameTimes && Arrays.deepEquals(potential, next.potential)) {
            double[] lost = firings.amplitudes().clone();
            Sinc.addAt(lost, next.firings.amplitudes(), 0, -1);
            new Firings(firings.times(), lost).place(residual, potential, 1);
        } else {
            addTo(residual, 1);
            next.addTo(residual, -1);
        }
        return next;
    }

    /** Eq. 8: U, the data less all other components. */
    public Interleaved deduced(Interleaved residual) {
        Interleaved deduced = residual.copy();
        addTo(deduced, 1);
        return deduced;
    }

    /** Eq. 9: U_F, the data around one firing less everything else, with a margin on both sides. */
    private double[][] deducedFiring(Interleaved residual, int firing, int margin) {
        int length = length();
        int lead = length / 2 + margin;
        double[][] deduced = residual.cut(firings.times()[firing] - lead, length + 2 * margin)
                .rows();
        Waves.add(deduced, potential, -margin, firings.amplitudes()[firing]);
        return deduced;
    }

    /** Eq. 10, where R (eq. 11) is the potential and U_F is the residual plus the firing itself. */
    public Component withAmplitudes(Interleaved residual) {
        double[] matches = firings.matches(residual, potential);
        double energy = Math.max(Double.MIN_NORMAL, Waves.energy(potential));
        double[] amplitudes = new double[matches.length];
        Arrays.setAll(amplitudes, f -> Math.max(0, firings.amplitudes()[f] + matches[f] / energy));
        return new Component(potential, new Firings(firings.times(), amplitudes));
    }

    /** Eq. 16 and 17. V_F (eq. 18) is taken at amplitude one, so that a firing of amplitude zero can still move. */
    public Component withLatencies(Interleaved residual, int reach) {
        double[] times = firings.times().clone();
        for (int f = 0; f < times.length; f++) {
            double[][] deduced = deducedFiring(residual, f, reach);
            times[f] += Peaks.argmax(lag -> Waves.dot(potential, deduced, reach + lag), -reach, reach);
        }
        return new Component(potential, new Firings(times, firings.amplitudes()));
    }

    /** The least-squares potential of each channel, given the firings. */
    public Firings.Average freePotential(Interleaved residual) {
        Firings.Average rest = firings.average(residual, length());
        return new Firings.Average(Waves.sum(rest.mean(), potential, 1), rest.noise());
    }

    /** {@code model} turns the least-squares potential and a sample of its noise into the potential to keep. */
    public Component withPotential(Interleaved residual, BinaryOperator<double[][]> model) {
        Firings.Average free = freePotential(residual);
        return new Component(model.apply(free.mean(), free.noise()), firings);
    }

    /** The same component with amplitudes whose median is one. */
    public Component levelled() {
        double usual = Waves.median(firings.amplitudes());
        return usual > 0
                ? new Component(
                        Waves.scaled(potential, usual),
                        new Firings(firings.times(), Waves.scaled(firings.amplitudes(), 1 / usual)))
                : this;
    }

    /** The same component with its potential's window moved later by whole samples. */
    public Component recentred(int by) {
        return new Component(Waves.cut(potential, by, length()), firings.shifted(by));
    }

    /** How far the middle of the potential's energy lies from the middle of its window. */
    public int offCentre() {
        double[] power = Waves.power(potential);
        return Waves.energy(potential) > 0 ? (int) Math.round(Waves.centroid(power)) - length() / 2 : 0;
    }
}
