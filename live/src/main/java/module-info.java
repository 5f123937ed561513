import org.jspecify.annotations.NullMarked;

/** A running signal shown in a browser, and recorded as it comes. */
@NullMarked
module myobench.live {
    requires transitive myobench.system;
    requires jdk.httpserver;

    exports myobench.live.feed to
            myobench.cli;
    exports myobench.live.record to
            myobench.cli;
    exports myobench.live.view to
            myobench.cli;
    exports myobench.live.watch to
            myobench.cli;
    exports myobench.live.web to
            myobench.cli;
}
