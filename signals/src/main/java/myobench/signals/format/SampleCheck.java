package myobench.signals.format;

import java.util.List;
import java.util.function.Function;
import myobench.signals.Block;

/** Watches the samples of a recording, as they stream by, for one sign of a misread or a fault. */
interface SampleCheck {
    /** A missing sample is NaN. */
    void add(Block block);

    /** {@code naming} words some of the block's channels, as in "channel 3 (Biceps)". */
    List<String> warnings(Function<int[], String> naming);
}
