package myobench.simulator.noise;

import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;

/** Gaussian noise, independent between samples and channels. */
public final class WhiteNoise implements Stage {
    private final double rms;
    private final Draws draws;

    public WhiteNoise(double rms, Seed seed) {
        this.rms = rms;
        this.draws = seed.draws();
    }

    @Override
    public void apply(Block block, long first) {
        double[] values = block.values();
        for (int i = 0; i < values.length; i++) {
            values[i] += rms * draws.normal();
        }
    }
}
