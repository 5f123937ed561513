package myobench.scenarios.data;

import myobench.signals.Layout;
import myobench.system.Trial;

/**
 * Shares in another's pass over a data set, so that nothing is read or simulated twice. One subject's trials come from
 * one thread, but several subjects may come at once. It must leave the samples as they are.
 */
@FunctionalInterface
public interface TrialListener {
    void accept(Row row, Trial trial, Layout layout);
}
