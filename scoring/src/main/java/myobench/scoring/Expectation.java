package myobench.scoring;

import com.fasterxml.jackson.databind.node.ObjectNode;
import myobench.documents.Json;

/** A measurement held against its limit. */
public record Expectation(Measurement measurement, Limit limit) {
    private static final int ALL_DIGITS = 17;

    /** A value that was not measured fails. */
    public boolean passed() {
        return limit.admits(measurement.value());
    }

    /** Passed, but the interval crosses the limit, so another seed may fail. */
    public boolean marginal() {
        return passed() && (outside(measurement.low()) || outside(measurement.high()));
    }

    /** Such as "windowAccuracy is 0.812, expected at least 0.85". */
    public String describe() {
        return measurement.name() + " is " + valueText() + ", expected " + limitText();
    }

    /** The value, with as many digits as it takes to tell it from the limit. */
    public String valueText() {
        double value = measurement.value();
        int digits = Measurement.DIGITS;
        while (digits < ALL_DIGITS && !limit.ranksAlike(value, Double.parseDouble(Measurement.round(value, digits)))) {
            digits++;
        }
        return measurement.valueText(digits);
    }

    /** Such as "at most 300 ms". */
    public String limitText() {
        return measurement.withUnit(limit.text());
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("measurement", measurement.name())
                .put("value", Json.finite(measurement.value()))
                .put("atLeast", limit.atLeast())
                .put("atMost", limit.atMost())
                .put("passed", passed())
                .put("marginal", marginal())
                .put("message", describe());
    }

    private boolean outside(double end) {
        return !Double.isNaN(end) && !limit.admits(end);
    }
}
