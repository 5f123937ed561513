import org.jspecify.annotations.NullMarked;

/** What is under test: acquisition, features, recognizers and commands. It cannot see the simulator. */
@NullMarked
module myobench.system {
    requires transitive myobench.signals;
    requires ejml.core;
    requires ejml.ddense;
    requires ejml.simple;
    requires liblinear;

    exports myobench.system.model to
            myobench.plugins,
            myobench.scenarios,
            myobench.cli;
    exports myobench.system to
            myobench.plugins,
            myobench.scenarios,
            myobench.cli;
    exports myobench.system.activity to
            myobench.scenarios;
    exports myobench.system.recognizer.bayes to
            myobench.scenarios;
    exports myobench.system.recognizer.eeg to
            myobench.scenarios;
    exports myobench.system.recognizer.mica to
            myobench.scenarios;
    exports myobench.system.pointer to
            myobench.scenarios;
    exports myobench.system.math to
            myobench.plugins,
            myobench.scenarios;
    exports myobench.system.decomposer.trains to
            myobench.plugins;
    exports myobench.system.decomposer to
            myobench.plugins,
            myobench.scenarios,
            myobench.cli;
    exports myobench.system.feature to
            myobench.plugins;
}
