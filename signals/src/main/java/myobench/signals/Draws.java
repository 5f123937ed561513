package myobench.signals;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One random stream, for one thread. */
public final class Draws {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    Draws(UniformRandomProvider random) {
        this.random = random;
        this.gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    public double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    /** A standard normal number. */
    public double normal() {
        return gaussian.sample();
    }

    /** A normal number of mean 0, cut off at 2.5 standard deviations, as bodies and behaviour are. */
    public double scatter(double deviation) {
        double value = normal();
        while (Math.abs(value) > 2.5) {
            value = normal();
        }
        return deviation * value;
    }

    /** A factor around 1 whose logarithm is a {@link #scatter}. */
    public double factor(double deviation) {
        return Math.exp(scatter(deviation));
    }

    public <T> void shuffle(List<T> items) {
        ListSampler.shuffle(random, items);
    }

    /** The generator itself, for libraries that take one. */
    public UniformRandomProvider generator() {
        return random;
    }
}
