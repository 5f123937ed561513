package myobench.cli;

import myobench.signals.format.ArrayChoice;
import picocli.CommandLine.Option;

/** The flags that pick the signal out of a file of arrays. */
final class ArrayOptions {
    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description =
                    "The array of a MAT, HDF5 or NPZ file, the stream of an XDF file, or the sheet of a workbook.")
    String variable = "";

    @Option(
            names = "--orientation",
            paramLabel = "WAY",
            description =
                    "channels-in-columns or channels-in-rows; or the sides of an array of trials, such as trials-channels-samples.")
    String orientation = "";

    ArrayChoice choice() {
        return ArrayChoice.named(variable, orientation);
    }
}
