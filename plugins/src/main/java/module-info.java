import org.jspecify.annotations.NullMarked;

/** Users' own recognizers and decomposers, as programs or jars, their finished controllers, and the public Java API. */
@NullMarked
module myobench.plugins {
    requires myobench.scenarios;

    uses myobench.api.Decomposer;
    uses myobench.api.Recognizer;
    uses myobench.scenarios.PluginRegistry.Adapter;

    exports myobench.api;
    exports myobench.plugins to
            myobench.cli;
    exports myobench.plugins.controller to
            myobench.cli;

    opens myobench.plugins.controller to
            myobench.documents;
}
