import org.jspecify.annotations.NullMarked;

/** Body, electrodes, amplifier, and the truth behind each signal. */
@NullMarked
module myobench.simulator {
    requires transitive myobench.signals;

    exports myobench.simulator to
            myobench.papers,
            myobench.scenarios,
            myobench.features,
            myobench.cli;
    exports myobench.simulator.body to
            myobench.scenarios,
            myobench.cli;
    exports myobench.simulator.conductor to
            myobench.scenarios;
    exports myobench.simulator.electrode to
            myobench.scenarios;
    exports myobench.simulator.head to
            myobench.scenarios;
    exports myobench.simulator.intent to
            myobench.papers,
            myobench.scenarios,
            myobench.features;
    exports myobench.simulator.neuron to
            myobench.scenarios;
    exports myobench.simulator.noise to
            myobench.scenarios;
}
