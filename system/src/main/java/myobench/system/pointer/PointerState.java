package myobench.system.pointer;

/**
 * The pointer at one moment. It starts at the origin. Directions count anticlockwise from the x axis.
 *
 * @param directionDeg eq. 11 to 14, from 0 up to 360; it means little unless the pointer is {@code driven}
 * @param contraction eq. 15
 * @param driven whether the contraction reaches the threshold, so that a force acts
 * @param button moving while it is {@link Button#HELD} is a drag
 */
public record PointerState(
        double timeS,
        double xM,
        double yM,
        double speedMps,
        double directionDeg,
        double contraction,
        boolean driven,
        Button button) {
    /** {@code PRESSED} and {@code RELEASED} last for one state. */
    public enum Button {
        UP,
        PRESSED,
        HELD,
        RELEASED;

        Button next(boolean clicking) {
            boolean down = this == PRESSED || this == HELD;
            if (clicking) {
                return down ? HELD : PRESSED;
            }
            return down ? RELEASED : UP;
        }
    }
}
