package myobench.simulator.noise;

import myobench.signals.Block;
import myobench.signals.Layout;

/** Episodes in which an offset drives the amplifier far past its rail, and its recovery from them. */
final class Overload implements Stage {
    private static final double RECOVERY_S = 0.01;

    private final double rateHz;
    private final FaultCursor episodes;
    private final double offsetUv;
    private final double decay;
    private final double[] offsets;

    Overload(Layout layout, FaultCursor episodes, double fullScaleUv) {
        this.episodes = episodes;
        rateHz = layout.rateHz();
        offsetUv = 3 * fullScaleUv;
        decay = Math.exp(-1 / (RECOVERY_S * rateHz));
        offsets = new double[layout.channels()];
    }

    @Override
    public void apply(Block block, long first) {
        for (int i = 0; i < block.samples(); i++) {
            for (int channel : episodes.struck((first + i) / rateHz)) {
                offsets[channel - 1] = offsetUv;
            }
            for (int c = 0; c < offsets.length; c++) {
                block.values()[i * offsets.length + c] += offsets[c];
                offsets[c] = offsets[c] < 1e-9 ? 0 : offsets[c] * decay;
            }
        }
    }
}
