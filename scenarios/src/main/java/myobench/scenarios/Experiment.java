package myobench.scenarios;

import java.util.List;
import myobench.reports.Outcome;
import myobench.scenarios.work.Workers;

/** Work whose input has been checked, and that gives one outcome when it is run. */
public interface Experiment {
    /** The names of what it will measure. */
    List<String> measurements();

    boolean hasExpectations();

    /** {@code command} reproduces the run, and goes into the report. */
    Outcome run(String command, Workers workers);
}
