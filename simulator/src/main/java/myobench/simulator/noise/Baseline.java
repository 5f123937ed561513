package myobench.simulator.noise;

import java.util.stream.DoubleStream;
import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Layout;
import myobench.signals.Seed;

/** The slow part of each electrode's own potential: a wander of two sines, and a steady drift. */
final class Baseline implements Stage {
    private final double rateHz;
    private final Faults.Wander wander;
    private final double[] phases;
    private final double[] driftsUvPerS;

    Baseline(Layout layout, Faults faults, Seed seed) {
        rateHz = layout.rateHz();
        wander = faults.wander();
        Draws draws = seed.draws();
        phases = DoubleStream.generate(() -> draws.uniform(0, 100))
                .limit(layout.channels())
                .toArray();
        driftsUvPerS = DoubleStream.generate(() -> draws.scatter(faults.sweat().driftUvPerMin() / 60))
                .limit(layout.channels())
                .toArray();
    }

    @Override
    public void apply(Block block, long first) {
        for (int i = 0; i < block.samples(); i++) {
            double timeS = (first + i) / rateHz;
            for (int c = 0; c < phases.length; c++) {
                double phase = 2 * Math.PI * wander.frequencyHz() * timeS + phases[c];
                block.values()[i * phases.length + c] += driftsUvPerS[c] * timeS
                        + wander.amplitudeUv() * (0.7 * Math.sin(phase) + 0.3 * Math.sin(0.382 * phase));
            }
        }
    }
}
