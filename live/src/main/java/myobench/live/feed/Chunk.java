package myobench.live.feed;

import myobench.signals.Block;

/**
 * Samples that came together. Several threads read them, so none may change them.
 *
 * @param lost whether they never arrived, and repeat the last sample that did
 */
public record Chunk(Block block, boolean lost) {}
