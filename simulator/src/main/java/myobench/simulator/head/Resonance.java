package myobench.simulator.head;

import myobench.signals.Draws;
import myobench.signals.Seed;

/** Noise of unit RMS around a frequency: white noise through a pair of poles, with zeros at both ends of the spectrum. */
final class Resonance {
    private final Draws draws;
    private final double a1;
    private final double a2;
    private final double gain;
    private double first;
    private double second;

    Resonance(double centreHz, double widthHz, double rateHz, Seed seed) {
        draws = seed.draws();
        double tangent = Math.tan(Math.PI * widthHz / rateHz);
        a2 = (1 - tangent) / (1 + tangent);
        a1 = -(1 + a2) * Math.cos(2 * Math.PI * centreHz / rateHz);
        gain = Math.sqrt((1 - a2) / 2);
        for (int i = 0; i < rateHz; i++) {
            next();
        }
    }

    double next() {
        double state = draws.normal() - a1 * first - a2 * second;
        double value = gain * (state - second);
        second = first;
        first = state;
        return value;
    }
}
