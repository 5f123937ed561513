package myobench.simulator.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.signals.Draws;
import myobench.signals.Layout;

/** The body's common-mode voltage, with a fundamental of amplitude one. Channels see it at slightly different phases. */
final class Hum {
    private static final List<Double> USUAL_HARMONICS = List.of(0.05, 0.2, 0.0, 0.08);

    private final double radiansPerSample;
    private final double start;
    private final double[] shares;
    private final double[] direct;
    private final double[] quadrature;
    private double sine;
    private double cosine;

    /** {@code clockSpeed} is the true sample rate over the stated one. */
    Hum(Noise.Mains mains, Layout layout, double clockSpeed, Draws draws) {
        radiansPerSample = 2 * Math.PI * mains.frequencyHz() / (layout.rateHz() * clockSpeed);
        start = draws.uniform(0, 2 * Math.PI);
        shares = Stream.concat(Stream.of(1.0), Objects.requireNonNullElse(mains.harmonics(), USUAL_HARMONICS).stream())
                .limit((long) Math.ceil(Math.PI / radiansPerSample) - 1)
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] phases = DoubleStream.generate(() -> draws.scatter(0.5))
                .limit(layout.channels())
                .toArray();
        direct = Arrays.stream(phases).map(Math::cos).toArray();
        quadrature = Arrays.stream(phases).map(Math::sin).toArray();
    }

    void moveTo(long sample) {
        double phase = start + radiansPerSample * sample;
        double firstSine = Math.sin(phase);
        double firstCosine = Math.cos(phase);
        double s = firstSine;
        double c = firstCosine;
        sine = 0;
        cosine = 0;
        for (double share : shares) {
            sine += share * s;
            cosine += share * c;
            double next = s * firstCosine + c * firstSine;
            c = c * firstCosine - s * firstSine;
            s = next;
        }
    }

    double at(int channel) {
        return direct[channel] * sine + quadrature[channel] * cosine;
    }
}
