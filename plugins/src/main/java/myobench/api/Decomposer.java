package myobench.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A motor-unit decomposer of your own. It finds firings; myobench derives waveshapes and velocities from them. */
public interface Decomposer extends Algorithm {
    /** For each unit, best first, its firing times in seconds from the first sample, rising. */
    List<double[]> decompose(Signal signal);

    /** A whole recording. Only myobench implements it, and it may gain methods. */
    interface Signal {
        double rateHz();

        /** The channels are one column of this many electrodes after another. An array is a single column. */
        int rows();

        int columns();

        OptionalDouble spacingMm();

        /** The most units to report, if the user said. */
        OptionalInt units();

        double[][] samples();
    }
}
