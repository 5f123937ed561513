package myobench.system;

import java.util.Collections;
import java.util.List;
import myobench.signals.Block;

/**
 * One example: all that a recognizer ever learns from. Only a calibration trial may be {@link #UNLABELLED}.
 *
 * @param names of its channels; empty where there is none
 */
public record Trial(String label, Block samples, List<String> names) {
    public static final String UNLABELLED = "";

    public Trial(String label, Block samples) {
        this(label, samples, Collections.nCopies(samples.channels(), ""));
    }
}
