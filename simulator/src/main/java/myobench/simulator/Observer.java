package myobench.simulator;

import java.util.List;
import myobench.simulator.neuron.Pool;

/** Receives the truth as it is made. Times are by the recording's clock. */
public interface Observer {
    Observer NONE = (unitId, timeS) -> {};

    /** Each unit's firings come in order, and may lie a little past the end of the recording. */
    void fired(int unitId, double timeS);

    /** Called every 10 ms with the muscles' pools, in the order of the anatomy. */
    default void stepped(List<Pool> pools) {}
}
