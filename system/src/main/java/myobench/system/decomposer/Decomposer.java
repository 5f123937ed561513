package myobench.system.decomposer;

import java.util.OptionalInt;
import java.util.ServiceLoader;

/** A way to find motor units. Adding one takes a package and an entry for {@link ServiceLoader}. */
public interface Decomposer {
    /** The name in scenarios and for {@code --method}. */
    String name();

    /** One sentence for {@code myobench list}. */
    String summary();

    /** The shortest recording that it can work on. */
    double shortestS();

    /** Whether groups of channels that share no signal are handed over one by one, as grids of their own. */
    default boolean partsUnrelatedChannels() {
        return false;
    }

    /** Whether it looks for the earlier units of a {@link Request}, in a recording of this length. */
    default boolean follows(double durationS) {
        return false;
    }

    /** Finds at most {@code units} units, or as many as can be trusted. */
    Decomposition decompose(Recording recording, OptionalInt units);
}
