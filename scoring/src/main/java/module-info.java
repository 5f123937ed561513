import org.jspecify.annotations.NullMarked;

/** What each measurement is, and how truth and a log become observations. It sees neither system nor simulator. */
@NullMarked
module myobench.scoring {
    requires transitive myobench.signals;

    exports myobench.scoring to
            myobench.reports,
            myobench.hardware,
            myobench.scenarios,
            myobench.papers,
            myobench.features,
            myobench.plugins,
            myobench.cli;
    exports myobench.scoring.files to
            myobench.scenarios,
            myobench.features,
            myobench.cli;
    exports myobench.scoring.gestures to
            myobench.scenarios,
            myobench.papers,
            myobench.plugins,
            myobench.cli;
    exports myobench.scoring.metrics to
            myobench.reports,
            myobench.hardware,
            myobench.scenarios,
            myobench.papers,
            myobench.features,
            myobench.plugins,
            myobench.cli;
    exports myobench.scoring.targets to
            myobench.scenarios,
            myobench.cli;
    exports myobench.scoring.units to
            myobench.scenarios,
            myobench.cli;

    uses myobench.scoring.metrics.MetricGroup.Provider;
}
