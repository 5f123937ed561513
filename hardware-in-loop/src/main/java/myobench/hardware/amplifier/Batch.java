package myobench.hardware.amplifier;

import myobench.signals.Block;

/**
 * Samples that came together, in converter counts.
 *
 * @param held whether they were lost, and repeat the last sample that came
 */
public record Batch(Block counts, boolean held, double arrivalS) {}
