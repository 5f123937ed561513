package myobench.signals;

/** A labelled stretch of a recording. */
public record Segment(String label, double startS, double endS) {
    /** The label that means no gesture. */
    public static final String REST = "rest";

    public boolean isRest() {
        return label.equals(REST);
    }
}
