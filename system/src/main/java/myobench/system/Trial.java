package myobench.system;

import myobench.signals.Block;

/** One example: all that a recognizer ever learns from. Only a calibration trial may be {@link #UNLABELLED}. */
public record Trial(String label, Block samples) {
    public static final String UNLABELLED = "";
}
