package myobench.scenarios;

import java.nio.file.Path;
import java.util.List;
import myobench.reports.Outcome;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;

/** Work whose input has been checked, and that gives one outcome when it is run. */
public interface Experiment {
    /** What it will measure. */
    List<Metric> metrics();

    /** The labels and kinds of fault to which a limit can be confined. */
    default List<String> conditions() {
        return List.of();
    }

    /** The files that it reads, beyond the one that describes it. */
    default List<Path> files() {
        return List.of();
    }

    boolean hasExpectations();

    /** {@code command} reproduces the run, and goes into the report. */
    Outcome run(String command, Workers workers);
}
