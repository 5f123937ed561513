package myobench.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.documents.Json;
import myobench.documents.Numbers;

/**
 * One measured number, from {@code count} observations. The unit is empty for a share or a plain number. {@code low} and
 * {@code high} bound a 95 % interval, and are NaN when there is none. A value of NaN was not measured.
 */
public record Measurement(String name, String title, String unit, double value, long count, double low, double high) {
    static final int DIGITS = 3;

    /** A measurement with no interval. */
    public static Measurement of(String name, String title, String unit, double value, long count) {
        return new Measurement(name, title, unit, value, count, Double.NaN, Double.NaN);
    }

    /** The same number under another name and title. */
    public Measurement renamed(String otherName, String otherTitle) {
        return new Measurement(otherName, otherTitle, unit, value, count, low, high);
    }

    /** The value and its unit, such as "212 ms", or "not measured". */
    public String valueText() {
        return valueText(DIGITS);
    }

    /** Such as "198 to 226 ms"; empty when there is no interval. */
    public String intervalText() {
        return hasInterval() ? withUnit(round(low, DIGITS) + " to " + round(high, DIGITS)) : "";
    }

    /** An entry for each measurement, under its name. */
    public static ObjectNode toJson(List<Measurement> measurements) {
        ObjectNode all = Json.object();
        for (Measurement each : measurements) {
            ObjectNode entry = all.putObject(each.name)
                    .put("value", Json.finite(each.value))
                    .put("unit", each.unit)
                    .put("count", each.count);
            if (each.hasInterval()) {
                entry.putArray("interval").add(Json.finite(each.low)).add(Json.finite(each.high));
            } else {
                entry.putNull("interval");
            }
        }
        return all;
    }

    String valueText(int digits) {
        return Double.isNaN(value) ? "not measured" : withUnit(round(value, digits));
    }

    String withUnit(String numbers) {
        return unit.isEmpty() ? numbers : numbers + " " + unit;
    }

    /** Rounds to significant digits, but never ahead of the decimal point. */
    static String round(double number, int digits) {
        return Double.isFinite(number) && Math.abs(number) >= Math.pow(10, digits)
                ? Numbers.fixed(number, 0)
                : Numbers.rounded(number, digits);
    }

    private boolean hasInterval() {
        return !Double.isNaN(low) && !Double.isNaN(high);
    }
}
