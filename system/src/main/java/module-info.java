import org.jspecify.annotations.NullMarked;

/** What is under test: acquisition, features, recognizers and commands. It cannot see the simulator. */
@NullMarked
module myobench.system {
    requires transitive myobench.signals;
    requires ejml.core;
    requires ejml.ddense;
    requires ejml.simple;
    requires liblinear;

    exports myobench.system to
            myobench.plugins,
            myobench.scenarios,
            myobench.cli;
    exports myobench.system.activity to
            myobench.scenarios;
    exports myobench.system.bayes to
            myobench.scenarios;
    exports myobench.system.eeg to
            myobench.scenarios;
    exports myobench.system.mica to
            myobench.scenarios;
    exports myobench.system.pointer to
            myobench.scenarios;
    exports myobench.system.trains to
            myobench.plugins,
            myobench.scenarios;
    exports myobench.system.units to
            myobench.plugins,
            myobench.scenarios,
            myobench.cli;
    exports myobench.system.feature to
            myobench.plugins;
}
