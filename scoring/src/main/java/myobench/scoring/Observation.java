package myobench.scoring;

import java.util.List;

/**
 * One case that was scored, such as a trial, a gesture or a stretch of rest.
 *
 * @param conditions what held for it, each as {@code kind=name}, such as {@code label=grip}
 * @param weight what the value is a share or rate of: windows, gestures or minutes. Otherwise it is 1
 */
public record Observation(Metric metric, String subject, List<String> conditions, double value, double weight) {
    /** Begins the condition that names the true label. */
    public static final String LABEL = "label=";

    /** Begins the condition that names a continuous target. */
    public static final String TARGET = "target=";

    /** Begins the condition that names a kind of fault. */
    public static final String FAULT = "fault=";

    /** Begins the condition that names an activity. */
    public static final String ACTIVITY = "activity=";
    /** Begins the condition that names the arm's posture. */
    public static final String POSTURE = "posture=";

    public static Observation of(Metric metric, String subject, double value) {
        return new Observation(metric, subject, List.of(), value, 1);
    }

    /** A case that is either right or wrong. */
    public static Observation of(Metric metric, String subject, boolean right) {
        return of(metric, subject, right ? 1 : 0);
    }

    /** The same case, as one of another measurement. */
    public Observation as(Metric other) {
        return new Observation(other, subject, conditions, value, weight);
    }
}
