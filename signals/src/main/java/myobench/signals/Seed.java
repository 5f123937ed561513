package myobench.signals;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * The root of a tree of random streams. Each consumer derives its own by name, so that adding one, or running them in
 * another order, leaves every other as it was.
 */
public record Seed(long value) {
    public Seed child(String name) {
        long state = mix(value);
        for (int i = 0; i < name.length(); i++) {
            state = mix(state ^ name.charAt(i));
        }
        return new Seed(state);
    }

    public Seed child(long number) {
        return new Seed(mix(mix(value) ^ mix(~number)));
    }

    /** One number from 0 up to 1, fixed by this seed. */
    public double fraction() {
        return (mix(value) >>> 11) * 0x1p-53;
    }

    public Draws draws() {
        UniformRandomProvider random =
                new XoShiRo256PlusPlus(child(0).value, child(1).value, child(2).value, child(3).value);
        return new Draws(random);
    }

    /** One step of SplitMix64. */
    private static long mix(long state) {
        long z = state + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
