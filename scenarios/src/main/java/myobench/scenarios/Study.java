package myobench.scenarios;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import myobench.reports.Figure;
import myobench.reports.Measurement;
import myobench.scenarios.work.Workers;

/** One way of judging a scenario. A run gives the results of every study that applies to it. */
public interface Study {
    /** What a study found. The details go to the JSON alone. */
    record Result(List<Measurement> measurements, List<Figure> figures, ObjectNode details) {}

    /** Top-level keys of its own, with the record that each binds to. */
    default Map<String, Class<?>> sections() {
        return Map.of();
    }

    boolean appliesTo(Scenario scenario);

    /** The names of what it will measure, so that expectations are checked before any work is done. */
    List<String> measurements(Scenario scenario);

    /** Whether it measures on the cohort's recordings alone, which a bench can replay, and simulates no others. */
    default boolean replayable() {
        return false;
    }

    Result run(Scenario scenario, Cohort cohort, Workers workers);
}
