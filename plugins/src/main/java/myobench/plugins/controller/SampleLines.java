package myobench.plugins.controller;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import myobench.signals.Block;

/**
 * A few samples as the controller gets them: a line each, in microvolts to three decimals, with commas between.
 *
 * @param lastS the time of the last of them in the signal
 */
record SampleLines(String text, double lastS) {
    static SampleLines of(Block samples, double lastS) {
        StringBuilder text = new StringBuilder();
        double[] values = samples.values();
        for (int i = 0; i < values.length; i++) {
            text.append(number(values[i])).append((i + 1) % samples.channels() == 0 ? '\n' : ',');
        }
        return new SampleLines(text.toString(), lastS);
    }

    byte[] bytes() {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static String number(double valueUv) {
        return Double.isFinite(valueUv)
                ? BigDecimal.valueOf(Math.round(1000 * valueUv), 3).toPlainString()
                : "nan";
    }
}
