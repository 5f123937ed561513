package myobench.scenarios.questions;

/** A figure of one person's signal levels, which helps to explain the accuracies. */
public enum Level {
    GESTURE_RANGE("strongestOverWeakestGesture", "strongest over weakest gesture"),
    REST_SPREAD("restSpread", "spread of log RMS between rests"),
    REST_WHITENESS("restWhiteness", "whiteness of rest (white is 1)");

    private final String key;
    private final String title;

    Level(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** The name in results. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }
}
