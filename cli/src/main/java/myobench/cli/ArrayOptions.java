package myobench.cli;

import myobench.signals.format.ArrayChoice;
import picocli.CommandLine.Option;

/** The flags that pick the signal out of a file of arrays. */
final class ArrayOptions {
    @Option(names = "--variable", paramLabel = "NAME", description = "The array of a MAT file, if it holds several.")
    String variable = "";

    @Option(
            names = "--orientation",
            paramLabel = "WAY",
            description = "channels-in-columns or channels-in-rows, for a MAT or NPY array.")
    String orientation = "";

    ArrayChoice choice() {
        return ArrayChoice.named(variable, orientation);
    }
}
