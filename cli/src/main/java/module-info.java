import org.jspecify.annotations.NullMarked;

/** The command line: arguments in, exit code out. */
@NullMarked
module myobench.cli {
    requires myobench.features;
    requires myobench.live;
    requires myobench.plugins;
    requires info.picocli;
    requires me.tongfei.progressbar;

    uses myobench.scenarios.sweep.Executor;

    opens myobench.cli to
            info.picocli;
}
