package myobench.system.recognizer.eeg;

import myobench.system.math.Vectors;

/** The adaptive linear combiner of Widrow and Hoff, with its step divided by the power of its input. */
final class Combiner {
    private final double[] weights;
    private final double[] recent;
    private final double step;

    Combiner(int taps, double step) {
        weights = new double[taps];
        recent = new double[taps];
        this.step = step;
    }

    void push(double sample) {
        Fir.push(recent, sample);
    }

    /** One step of least mean squares toward the wanted output. {@code power} is the input's mean square. */
    void adapt(double wanted, double power) {
        double error = wanted - Vectors.dot(weights, recent);
        // The larger of the usual and the present energy: quiet stretches and artefacts both take small steps.
        double energy = Math.max(power * recent.length, Vectors.dot(recent, recent));
        Vectors.addScaled(weights, energy > 0 ? step * error / energy : 0, recent);
    }

    double[] weights() {
        return weights.clone();
    }
}
