package myobench.system;

/**
 * What a decoder makes of one window. Times count from the start of its stream.
 *
 * @param timeS the end of the last sample that the decoder had seen
 * @param fromS the start of the stretch that the label speaks for
 * @param toS the end of that stretch: {@code timeS}, or earlier for a recognizer that waits to see what follows
 * @param label a training label, {@link Segment#REST}, or {@link #UNDECIDED}
 */
public record Decision(double timeS, double fromS, double toS, String label) {
    /** The label of a window that is active but not recognized. It is never right. */
    public static final String UNDECIDED = "(none)";
}
