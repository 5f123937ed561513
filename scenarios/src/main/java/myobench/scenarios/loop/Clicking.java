package myobench.scenarios.loop;

/** When the user presses the button. They click once the pointer is in the target and seems to stay, and hold it for a drag. */
final class Clicking {

    /** Long enough for the switch, whose envelope is smoothed at 1 Hz. */
    private static final double PRESS_S = 0.6;

    /** The user clicks again if the target is still there after this long. */
    private static final double RETRY_S = 1.5;

    private enum Drag {
        WAITING,
        HOLDING,
        LET_GO
    }

    private double clickedS = Double.NEGATIVE_INFINITY;
    private int attempt;
    private Drag drag = Drag.WAITING;

    /** Whether they press now. All but the time is as they see it; {@code number} tells one attempt from the next. */
    boolean presses(Reach.Kind kind, int number, boolean arrived, boolean down, double timeS) {
        drag = number == attempt ? drag : Drag.WAITING;
        attempt = number;
        boolean ready = timeS - clickedS >= RETRY_S;
        if (kind == Reach.Kind.CLICK && arrived && ready) {
            clickedS = timeS;
        } else if (kind == Reach.Kind.DRAG && drag == Drag.WAITING && ready && !down) {
            drag = Drag.HOLDING;
        } else if (drag == Drag.HOLDING && arrived) {
            drag = Drag.LET_GO;
        }
        return drag == Drag.HOLDING || timeS - clickedS < PRESS_S;
    }

    /** In a drag, they move only once they see that they have hold. */
    boolean mayMove(Reach.Kind kind, boolean down) {
        return kind != Reach.Kind.DRAG || (drag == Drag.HOLDING && down);
    }
}
