package myobench.simulator.noise;

import myobench.signals.Block;

/** One step on the way from skin to file. It keeps its own state, so the size of the blocks changes nothing. */
interface Stage {
    /** Changes a block in place. {@code first} is the number of its first sample. */
    void apply(Block block, long first);
}
