package myobench.system.model;

import myobench.signals.Segment;

/**
 * What the system tells the device that it controls.
 *
 * @param timeS when it was issued
 * @param aboutS the end of the stretch that the triggering decision spoke for
 * @param label a gesture, or {@link Segment#REST} when the held command is released
 * @param action what the device is to do
 */
public record Command(double timeS, double aboutS, String label, String action) {
    /** A command whose action is its label in the words of a joystick or keypad, where it has any. */
    public Command(double timeS, double aboutS, String label) {
        this(timeS, aboutS, label, usualAction(label));
    }

    private static String usualAction(String label) {
        return switch (label) {
            case "left", "right", "up", "down" -> "stick " + label;
            case "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "enter" -> "key " + label;
            case Segment.REST -> "release";
            default -> label;
        };
    }
}
