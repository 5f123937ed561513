package myobench.signals.fibre;

import myobench.signals.filter.Biquad;
import org.apache.commons.math3.special.Gamma;

/**
 * A muscle fibre's action potential after McGill, Lateva and Xiao, as Wheeler, Chang and Knuth print it (eq. 21, 22).
 * Times are in milliseconds and voltages in millivolts.
 */
public final class McGillSource {
    public static final double N = 2.5;
    public static final double K_PER_MS = 5.8;

    /** The paper leaves a, b and t_A open. These give a spike of 100 mV, and a tenth of that as afterpotential. */
    public static final double A = 28;

    private static final double B = 4;
    private static final double AFTERPOTENTIAL_MS = 10;

    private static final double SCALE = Math.pow(K_PER_MS, N + 1) / Gamma.gamma(N);

    private McGillSource() {}

    /** Eq. 22: g(t), which peaks at n/k and has the area n. */
    public static double spike(double timeMs) {
        return timeMs <= 0 ? 0 : SCALE * Math.pow(timeMs, N) * Math.exp(-K_PER_MS * timeMs);
    }

    /**
     * The rest of eq. 21, as a filter. The equation factors into {@code dV/dt = a g' * (delta + b/a exp(-t/t_A))}, so
     * the slow afterpotential can be added once to a sum of many short spikes.
     */
    public static Biquad afterpotential(double rateHz) {
        double decayPerS = 1000 / AFTERPOTENTIAL_MS;
        return Biquad.firstOrder(rateHz, 1, decayPerS + 1000 * B / A, 1, decayPerS);
    }
}
