package myobench.system.decomposer.trains;

import java.util.List;
import myobench.system.math.Interleaved;

/** Proposes units that a whitened residual still holds. A proposal needs only some of a unit's firings. */
public interface Finder {
    /** May change {@code residual}. The round counts from 0, so that each one can start from other places. */
    List<Train> propose(Interleaved residual, double rateHz, int round);
}
