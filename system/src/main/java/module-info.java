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
            myobench.live,
            myobench.plugins,
            myobench.scenarios,
            myobench.cli,
            myobench.papers,
            myobench.features;
    exports myobench.system to
            myobench.live,
            myobench.plugins,
            myobench.scenarios,
            myobench.cli,
            myobench.papers,
            myobench.features;
    exports myobench.system.activity to
            myobench.scenarios,
            myobench.papers;
    exports myobench.system.recognizer.bayes to
            myobench.papers;
    exports myobench.system.recognizer.eeg to
            myobench.scenarios,
            myobench.papers;
    exports myobench.system.recognizer.mica to
            myobench.papers;
    exports myobench.system.pointer to
            myobench.scenarios,
            myobench.papers;
    exports myobench.system.math to
            myobench.papers,
            myobench.plugins,
            myobench.scenarios;
    exports myobench.system.decomposer.trains to
            myobench.plugins;
    exports myobench.system.decomposer to
            myobench.plugins,
            myobench.scenarios,
            myobench.cli;
    exports myobench.system.feature to
            myobench.plugins,
            myobench.scenarios;
    exports myobench.system.learning to
            myobench.scenarios;
}
