package myobench.scenarios;

import myobench.scenarios.work.Workers;

/**
 * All that a study may use.
 *
 * @param illustrated whether there will be a report. If not, a study may leave out figures that are costly
 */
public record RunContext(Scenario scenario, Cohort cohort, Workers workers, boolean illustrated) {
    public PluginRegistry plugins() {
        return scenario.plugins();
    }

    public ModelCache models() {
        return new ModelCache(cohort.store());
    }

    /** For a further run on the same recordings, with other keys and no figures. */
    public RunContext with(String... settings) {
        return new RunContext(scenario.with(settings), cohort, workers, false);
    }
}
