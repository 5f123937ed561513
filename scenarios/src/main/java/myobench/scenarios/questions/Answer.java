package myobench.scenarios.questions;

/**
 * One person's figure, or why there is none.
 *
 * @param value NaN if it is left out
 * @param reason empty unless it is left out
 */
public record Answer(double value, String reason) {
    static Answer of(double value) {
        return new Answer(value, "");
    }

    static Answer leftOut(String reason) {
        return new Answer(Double.NaN, reason);
    }

    public boolean isLeftOut() {
        return !reason.isEmpty();
    }
}
