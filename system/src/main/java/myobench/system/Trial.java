package myobench.system;

import java.util.Collections;
import java.util.List;
import myobench.signals.Block;

/**
 * One example: all that a recognizer ever learns from. Only a calibration trial may be {@link #UNLABELLED}.
 *
 * @param names of its channels; empty where there is none
 */
public record Trial(String label, Block samples, List<String> names, Origin origin) {
    public static final String UNLABELLED = "";

    /** Who made a trial, and when. What is not known is empty. */
    public record Origin(String subject, String day, String repetition) {
        public static final Origin UNKNOWN = new Origin("", "", "");
    }

    public Trial(String label, Block samples, List<String> names) {
        this(label, samples, names, Origin.UNKNOWN);
    }

    public Trial(String label, Block samples) {
        this(label, samples, Collections.nCopies(samples.channels(), ""));
    }
}
