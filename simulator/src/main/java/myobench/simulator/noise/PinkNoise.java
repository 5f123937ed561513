package myobench.simulator.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Seed;
import myobench.signals.filter.Biquad;
import myobench.signals.filter.Cascade;

/** Noise of unit RMS whose power falls as 1/f from 1 Hz up: white noise through alternating poles and zeros. */
public final class PinkNoise {
    private static final double LOWEST_HZ = 1;
    private static final int POINTS = 400;
    private static final double LEAST = 0.5 * Math.exp(-16);

    private final int channels;
    private final Cascade filter;
    private final WhiteNoise white;
    private final List<Biquad> sections = new ArrayList<>();

    public PinkNoise(Layout layout, Seed seed) {
        channels = layout.channels();
        for (double poleHz = LOWEST_HZ; poleHz < layout.rateHz() / 3; poleHz *= 36) {
            double step = -2 * Math.PI * poleHz / layout.rateHz();
            double[] roots = DoubleStream.of(1, Math.sqrt(6), 6, 6 * Math.sqrt(6))
                    .map(ratio -> Math.exp(step * ratio))
                    .toArray();
            sections.add(new Biquad(
                    1, -roots[1] - roots[3], roots[1] * roots[3], -roots[0] - roots[2], roots[0] * roots[2]));
        }
        filter = new Cascade(sections, channels);
        white = new WhiteNoise(1 / Math.sqrt(power(LEAST, 0.5)), seed);
    }

    /** The share of its power between two frequencies, in cycles a sample. */
    public double share(double from, double to) {
        return power(from, to) / power(LEAST, 0.5);
    }

    public Block next(int samples) {
        Block block = Block.zeros(samples, channels);
        white.apply(block, 0);
        return filter.filter(block);
    }

    /** The power gain between two frequencies, integrated on a logarithmic axis. */
    private double power(double from, double to) {
        double sum = 0;
        double step = Math.log(to / from) / POINTS;
        for (int i = 0; i < POINTS; i++) {
            double frequency = to * Math.exp(-(i + 0.5) * step);
            sum += 2
                    * frequency
                    * step
                    * sections.stream()
                            .mapToDouble(section -> section.powerGain(frequency))
                            .reduce(1, (a, b) -> a * b);
        }
        return sum;
    }
}
