package myobench.simulator.noise;

import myobench.signals.Block;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.electrode.Channels;

/** Each channel's own white noise and offset. */
final class ChannelFloor implements Stage {
    private final double[] rmsUv;
    private final double[] offsetsUv;
    private final Draws draws;

    ChannelFloor(Noise.PerChannel keys, int channels, Seed seed) {
        rmsUv = Channels.each(keys.whiteUv(), channels, 0);
        offsetsUv = Channels.each(keys.offsetUv(), channels, 0);
        draws = seed.draws();
    }

    @Override
    public void apply(Block block, long first) {
        double[] values = block.values();
        for (int at = 0; at < values.length; at += rmsUv.length) {
            for (int c = 0; c < rmsUv.length; c++) {
                values[at + c] += offsetsUv[c] + rmsUv[c] * draws.normal();
            }
        }
    }
}
