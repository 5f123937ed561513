import org.jspecify.annotations.NullMarked;

/** Gherkin features: their steps, and how Cucumber turns them into runs. */
@NullMarked
module myobench.features {
    requires transitive myobench.scenarios;
    requires io.cucumber.core;
    requires io.cucumber.core.gherkin;
    requires io.cucumber.datatable;
    requires io.cucumber.plugin;
    requires io.cucumber.tagexpressions;
    requires org.apache.commons.text;

    exports myobench.features to
            myobench.cli;
}
