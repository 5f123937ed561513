import org.jspecify.annotations.NullMarked;

/** Blocks of samples, streams, filters and recording formats. */
@NullMarked
module myobench.signals {
    requires transitive myobench.documents;
    requires transitive commons.math3;
    requires transitive org.apache.commons.rng.api;
    requires java.xml;
    requires org.apache.commons.compress;
    requires ch.randelshofer.fastdoubleparser;
    requires com.sun.jna;
    requires iirj;
    requires io.jhdf;
    requires org.dhatim.fastexcel.reader;
    requires us.hebi.matlab.mat.mfl.core;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports myobench.signals to
            myobench.live,
            myobench.plugins,
            myobench.simulator,
            myobench.system,
            myobench.reports,
            myobench.hardware,
            myobench.scenarios,
            myobench.cli,
            myobench.scoring,
            myobench.papers,
            myobench.features;
    exports myobench.signals.filter to
            myobench.live,
            myobench.scenarios,
            myobench.simulator,
            myobench.system,
            myobench.hardware,
            myobench.scoring;
    exports myobench.signals.fibre to
            myobench.simulator,
            myobench.system;
    exports myobench.signals.stream to
            myobench.live,
            myobench.cli;
    exports myobench.signals.lsl to
            myobench.cli;
    exports myobench.signals.format.array to
            myobench.scenarios,
            myobench.scoring;
    exports myobench.signals.format.track to
            myobench.scenarios;
    exports myobench.signals.format to
            myobench.live,
            myobench.system,
            myobench.simulator,
            myobench.hardware,
            myobench.scenarios,
            myobench.cli,
            myobench.scoring;
}
