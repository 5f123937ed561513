package myobench.system.decomposer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import myobench.signals.filter.Sinc;
import myobench.system.math.Peaks;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A potential on the first electrode that it passes in strength. This marks the firing: when the fibres slow down, it
 * stays nearly where it was, while the rest of the potential comes later.
 */
record Onset(int channel, double[] wave) {
    /** Channels with this share of the largest amplitude are strong. */
    private static final double STRONG = 0.4;

    private static final double REACH_S = 0.006;
    private static final double ALIKE = 0.7;

    /** The weights say how far each channel is believed. */
    static Onset of(double[][] potential, double[] weights) {
        double[] sizes = new double[potential.length];
        Arrays.setAll(sizes, c -> weights[c] * Waves.peakToPeak(potential[c]));
        double least = STRONG * StatUtils.max(sizes);
        return IntStream.range(0, sizes.length)
                .filter(c -> sizes[c] >= least)
                .mapToObj(c -> new Onset(c, potential[c]))
                .min(Comparator.comparingDouble(Onset::time))
                .orElseThrow();
    }

    /** In samples from the wave's start. */
    double time() {
        double size = Waves.peakToPeak(wave);
        return Waves.centroid(
                Arrays.stream(wave).map(value -> Math.pow(value / size, 4)).toArray());
    }

    /** By how many samples it comes later in another potential of the same unit, if it can be recognised there. */
    OptionalDouble lagIn(double[][] potential, double rateHz) {
        double[] other = Sinc.cut(potential[channel], potential[channel].length / 2 - wave.length / 2, wave.length);
        int reach = (int) (REACH_S * rateHz);
        double lag = Peaks.argmax(whole -> Waves.dot(wave, other, whole), -reach, reach);
        double product = Waves.dot(wave, Sinc.cut(other, lag, wave.length), 0);
        return product > ALIKE * Math.sqrt(Waves.energy(wave) * Waves.energy(other))
                ? OptionalDouble.of(lag)
                : OptionalDouble.empty();
    }
}
