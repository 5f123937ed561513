import org.jspecify.annotations.NullMarked;

/** Text that people write, and output that appears whole or not at all. */
@NullMarked
module myobench.documents {
    requires transitive com.fasterxml.jackson.databind;
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.text;
    requires org.yaml.snakeyaml;

    exports myobench.documents to
            myobench.live,
            myobench.plugins,
            myobench.signals,
            myobench.simulator,
            myobench.system,
            myobench.reports,
            myobench.hardware,
            myobench.scenarios,
            myobench.features,
            myobench.cli,
            myobench.scoring,
            myobench.papers;
}
