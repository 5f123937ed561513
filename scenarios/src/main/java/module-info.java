import org.jspecify.annotations.NullMarked;

/** Scenarios, data sets, protocols and studies: where the system meets the simulator. */
@NullMarked
module myobench.scenarios {
    requires transitive myobench.hardware;
    requires transitive myobench.reports;
    requires transitive myobench.simulator;
    requires transitive myobench.system;

    exports myobench.scenarios to
            myobench.plugins,
            myobench.features,
            myobench.cli,
            myobench.papers;
    exports myobench.scenarios.bench to
            myobench.features,
            myobench.cli;
    exports myobench.scenarios.data to
            myobench.features,
            myobench.cli,
            myobench.papers;
    exports myobench.scenarios.gestures to
            myobench.features,
            myobench.cli,
            myobench.papers;
    exports myobench.scenarios.protocol to
            myobench.features,
            myobench.cli,
            myobench.papers;
    exports myobench.scenarios.targets to
            myobench.cli;
    exports myobench.scenarios.inspect to
            myobench.cli;
    exports myobench.scenarios.perturb to
            myobench.cli;
    exports myobench.scenarios.questions to
            myobench.cli;
    exports myobench.scenarios.realism to
            myobench.cli;
    exports myobench.scenarios.twins to
            myobench.cli;
    exports myobench.scenarios.sweep to
            myobench.cli;
    exports myobench.scenarios.units to
            myobench.features,
            myobench.cli,
            myobench.papers;
    exports myobench.scenarios.work to
            myobench.plugins,
            myobench.features,
            myobench.cli,
            myobench.papers;
    exports myobench.scenarios.loop to
            myobench.papers;
    exports myobench.scenarios.eeg to
            myobench.papers;
    exports myobench.scenarios.gate to
            myobench.cli;
    exports myobench.scenarios.export to
            myobench.cli;

    uses myobench.scenarios.Study;
}
