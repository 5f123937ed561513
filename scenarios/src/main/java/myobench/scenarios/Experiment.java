package myobench.scenarios;

import java.util.List;
import myobench.reports.Outcome;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;

/** Work whose input has been checked, and that gives one outcome when it is run. */
public interface Experiment {
    /** What it will measure. */
    List<Metric> metrics();

    boolean hasExpectations();

    /** {@code command} reproduces the run, and goes into the report. */
    Outcome run(String command, Workers workers);
}
