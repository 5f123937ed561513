import org.jspecify.annotations.NullMarked;

/** Scenarios, data sets, protocols and scoring: where the system's answers meet the truth. */
@NullMarked
module myobench.scenarios {
    requires transitive myobench.hardware;
    requires transitive myobench.reports;
    requires transitive myobench.simulator;
    requires transitive myobench.system;

    exports myobench.scenarios to
            myobench.plugins,
            myobench.features,
            myobench.cli;
    exports myobench.scenarios.bench to
            myobench.features,
            myobench.cli;
    exports myobench.scenarios.data to
            myobench.features,
            myobench.cli;
    exports myobench.scenarios.gestures to
            myobench.features,
            myobench.cli;
    exports myobench.scenarios.inspect to
            myobench.cli;
    exports myobench.scenarios.perturb to
            myobench.cli;
    exports myobench.scenarios.realism to
            myobench.cli;
    exports myobench.scenarios.sweep to
            myobench.cli;
    exports myobench.scenarios.units to
            myobench.features,
            myobench.cli;
    exports myobench.scenarios.work to
            myobench.plugins,
            myobench.features,
            myobench.cli;
}
