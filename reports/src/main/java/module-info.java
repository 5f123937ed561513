import org.jspecify.annotations.NullMarked;

/** Measurements with limits, written as HTML, JSON and JUnit XML. */
@NullMarked
module myobench.reports {
    requires transitive myobench.scoring;
    requires com.samskivert.jmustache;
    requires java.desktop;
    requires org.jfree.jfreechart;

    exports myobench.reports to
            myobench.hardware,
            myobench.plugins,
            myobench.scenarios,
            myobench.features,
            myobench.cli,
            myobench.papers;
}
