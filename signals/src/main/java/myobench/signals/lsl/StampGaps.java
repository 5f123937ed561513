package myobench.signals.lsl;

/**
 * Finds lost samples from their time stamps, as LSL has no counter. Some senders stamp each sample with its own time, and
 * then a single one can be missed. Most stamp a chunk as it reaches the computer, and then only a long gap is sure.
 */
public final class StampGaps {
    /** By how much of a sample's period an exact stamp may be off. */
    private static final double EXACT = 1e-4;

    private static final double SURE_GAP_S = 1;
    private static final int SURE_GAP_SAMPLES = 5;

    /** A longer jump is a clock that was set, or another computer's. */
    private static final double LONGEST_GAP_S = 600;

    private final double rateHz;
    private double latestS = Double.NaN;
    private boolean exact = true;

    public StampGaps(double rateHz) {
        this.rateHz = rateHz;
    }

    /** How many samples are missing before the one with this stamp. */
    public long missingBefore(double stampS) {
        double jumpS = stampS - latestS;
        latestS = stampS;
        if (Double.isNaN(jumpS) || Math.abs(jumpS) > LONGEST_GAP_S) {
            return 0;
        }
        long periods = Math.round(jumpS * rateHz);
        exact &= periods >= 1 && Math.abs(jumpS * rateHz - periods) < EXACT;
        return exact || (jumpS > SURE_GAP_S && periods > SURE_GAP_SAMPLES) ? periods - 1 : 0;
    }
}
