package myobench.simulator.noise;

import myobench.signals.Block;
import myobench.signals.Layout;

/** The way from converter to file, on which channels die and samples get lost. */
final class Link implements Stage {
    private final double rateHz;
    private final FaultCursor drops;
    private final int[] dead;
    private final double[] last;

    Link(Layout layout, FaultCursor drops, int[] dead) {
        this.rateHz = layout.rateHz();
        this.drops = drops;
        this.dead = dead;
        this.last = new double[layout.channels()];
    }

    @Override
    public void apply(Block block, long first) {
        double[] values = block.values();
        for (int i = 0; i < block.samples(); i++) {
            int row = i * last.length;
            for (int channel : dead) {
                values[row + channel] = 0;
            }
            for (int channel : drops.struck((first + i) / rateHz)) {
                values[row + channel - 1] = last[channel - 1];
            }
            System.arraycopy(values, row, last, 0, last.length);
        }
    }
}
