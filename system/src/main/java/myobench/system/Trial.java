package myobench.system;

import java.util.Collections;
import java.util.List;
import myobench.signals.Block;

/**
 * One example: all that a recognizer ever learns from. Only one for calibration, or with targets, may be {@link #UNLABELLED}.
 *
 * @param names of its channels; empty where there is none
 */
public record Trial(String label, Block samples, List<String> names, Origin origin, Targets targets) {
    public static final String UNLABELLED = "";

    /** Who made a trial, and when. What is not known is empty. */
    public record Origin(String subject, String day, String repetition) {
        public static final Origin UNKNOWN = new Origin("", "", "");
    }

    /** The continuous values to predict, with a row for each sample of the trial. */
    public record Targets(List<String> names, Block values) {
        public static final Targets NONE = new Targets(List.of(), Block.zeros(0, 1));

        /** Their values at one sample. */
        public double[] at(int sample) {
            return values.slice(sample, sample + 1).values();
        }
    }

    public Trial(String label, Block samples, List<String> names, Origin origin) {
        this(label, samples, names, origin, Targets.NONE);
    }

    public boolean hasTargets() {
        return !targets.names().isEmpty();
    }

    public Trial(String label, Block samples, List<String> names) {
        this(label, samples, names, Origin.UNKNOWN);
    }

    public Trial(String label, Block samples) {
        this(label, samples, Collections.nCopies(samples.channels(), ""));
    }
}
