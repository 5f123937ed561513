package myobench.signals;

/** A labelled stretch of a recording. */
public record Segment(String label, double startS, double endS) {
    /** The label that means no gesture. */
    public static final String REST = "rest";

    /** The answer for a window that was rejected as unsure. It is never right. */
    public static final String UNDECIDED = "(none)";

    /** A label as a user typed it, but rest in its one spelling. */
    public static String canonical(String label) {
        return label.equalsIgnoreCase(REST) ? REST : label;
    }

    public boolean isRest() {
        return label.equals(REST);
    }
}
