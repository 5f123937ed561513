package myobench.system;

import myobench.signals.Block;

/** The state of one stream through a model. It is causal: block size changes no decision, and memory does not grow. */
public interface Decoder {
    /** Takes the next samples, which it leaves unchanged. */
    void accept(Block block);

    /** Ends the stream, and decides whatever was still waiting for later samples. */
    default void finish() {}
}
