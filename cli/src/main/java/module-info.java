import org.jspecify.annotations.NullMarked;

/** The command line: arguments in, exit code out. */
@NullMarked
module myobench.cli {
    requires myobench.scenarios;
    requires info.picocli;
    requires me.tongfei.progressbar;

    opens myobench.cli to
            info.picocli;
}
