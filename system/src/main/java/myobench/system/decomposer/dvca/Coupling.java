package myobench.system.decomposer.dvca;

import java.util.Arrays;
import myobench.signals.filter.Sinc;
import myobench.system.decomposer.trains.Shrinkage;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;

/**
 * How one waveshape reaches each channel: the coupling C of eq. 1, and a delay. Each channel has a delay of its own and
 * a gain of either sign, so the potential may travel either way, or both ways from an end-plate zone.
 *
 * @param weights how far each channel is believed; a poor contact has little weight
 */
record Coupling(double[] gains, double[] delays, double[] weights) {
    /** A channel must stand this much further above the noise to depart from the shared waveshape. */
    private static final double DOUBT = 1.6;

    /** The potential as one coupled waveshape, plus whatever each channel shows beyond it and beyond the noise. */
    static double[][] shared(double[][] mean, double[][] noise) {
        double[] energies = Arrays.stream(mean).mapToDouble(Waves::energy).toArray();
        double[] noises = Arrays.stream(noise).mapToDouble(Waves::energy).toArray();
        double usual = Waves.medianOfPositive(noises);
        double[] weights = Arrays.stream(noises)
                .map(value -> value > 2 * usual ? 2 * usual / value : 1)
                .toArray();
        Arrays.setAll(energies, c -> energies[c] * weights[c]);
        double[] first = mean[Peaks.highest(energies)];
        if (Waves.energy(first) == 0) {
            return mean;
        }
        Coupling coupling = fit(mean, fit(mean, first, weights).waveshape(mean), weights);
        double[][] potential = coupling.spread(Shrinkage.of(coupling.waveshape(mean), coupling.waveshape(noise)));
        double[][] beyond = Waves.sum(mean, potential, -1);
        Waves.add(potential, Shrinkage.of(beyond, Waves.scaled(noise, DOUBT)), 0, 1);
        return potential;
    }

    private static Coupling fit(double[][] potential, double[] waveshape, double[] weights) {
        int reach = waveshape.length / 2;
        double[] gains = new double[potential.length];
        double[] delays = new double[potential.length];
        for (int c = 0; c < potential.length; c++) {
            double[] channel = potential[c];
            delays[c] = Peaks.argmax(lag -> Math.abs(Waves.dot(waveshape, channel, lag)), -reach, reach);
            gains[c] =
                    Waves.dot(waveshape, Sinc.cut(channel, delays[c], waveshape.length), 0) / Waves.energy(waveshape);
        }
        return new Coupling(gains, delays, weights);
    }

    /** The least-squares waveshape over all channels. */
    double[] waveshape(double[][] potential) {
        double[] sum = new double[potential[0].length];
        double total = 0;
        for (int c = 0; c < potential.length; c++) {
            Sinc.addAt(sum, Sinc.cut(potential[c], delays[c], sum.length), 0, weights[c] * gains[c]);
            total += weights[c] * gains[c] * gains[c];
        }
        return Waves.scaled(sum, 1 / total);
    }

    /** The waveshape as each channel sees it. */
    double[][] spread(double[] waveshape) {
        double[][] potential = new double[gains.length][];
        Arrays.setAll(potential, c -> Waves.scaled(Sinc.cut(waveshape, -delays[c], waveshape.length), gains[c]));
        return potential;
    }
}
