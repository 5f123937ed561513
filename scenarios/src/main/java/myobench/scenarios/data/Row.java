package myobench.scenarios.data;

import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.signals.Situation;
import org.jspecify.annotations.Nullable;

/**
 * One trial: a labelled stretch of a recording. A subject, day, activity, posture or repetition that is not stated is empty.
 *
 * @param place where it was defined, for errors
 * @param endS infinite for a trial that lasts to the end of its recording
 */
public record Row(
        String place,
        Recording recording,
        String label,
        String subject,
        String day,
        @Nullable Role role,
        double startS,
        double endS,
        String activity,
        String posture,
        String repetition) {
    /** Times in manifests are often rounded. */
    private static final double OVERRUN_S = 0.05;

    /** With no repetition. */
    public Row(
            String place,
            Recording recording,
            String label,
            String subject,
            String day,
            @Nullable Role role,
            double startS,
            double endS,
            String activity,
            String posture) {
        this(place, recording, label, subject, day, role, startS, endS, activity, posture, "");
    }

    /** With no activity or posture either. */
    public Row(
            String place,
            Recording recording,
            String label,
            String subject,
            String day,
            @Nullable Role role,
            double startS,
            double endS) {
        this(place, recording, label, subject, day, role, startS, endS, "", "");
    }

    public Row withLabel(String other) {
        return new Row(place, recording, other, subject, day, role, startS, endS, activity, posture, repetition);
    }

    public Row withRecording(Recording other) {
        return new Row(place, other, label, subject, day, role, startS, endS, activity, posture, repetition);
    }

    Row during(Segment part) {
        return new Row(
                place, recording, label, subject, day, role, part.startS(), part.endS(), activity, posture, repetition);
    }

    public Situation situation() {
        return new Situation(startS, endS, activity, posture);
    }

    /** Refuses a trial that its recording, which ended after {@code samples}, does not hold. */
    public void requireWithin(long samples, Layout layout) {
        double lengthS = samples / layout.rateHz();
        boolean startsLate = layout.sampleAt(startS) >= samples;
        if (startsLate || (Double.isFinite(endS) && endS > lengthS + OVERRUN_S)) {
            throw new BadInputException(place + ": the trial "
                    + (startsLate ? "starts at " + Numbers.plain(startS) : "ends at " + Numbers.plain(endS))
                    + " s, but " + recording.name() + " lasts " + Numbers.rounded(lengthS, 6) + " s at "
                    + Numbers.plain(layout.rateHz()) + " Hz");
        }
    }
}
