package myobench.scenarios.sweep;

import java.math.BigDecimal;

/** A trouble that grows over a range. {@code setting} is a format for the value. */
record Stress(String title, Range range, String setting) {
    static Stress of(String title, String key, String from, String to, String step) {
        return new Stress(
                title, new Range(key, new BigDecimal(from), new BigDecimal(to), new BigDecimal(step)), key + "=%s");
    }

    /** Up to half of them, from the first on. */
    static Stress lostChannels(int channels) {
        return new Stress(
                "lost channels",
                new Range(
                        "number in test.faults.dead",
                        BigDecimal.ZERO,
                        BigDecimal.valueOf(Math.max(1, channels / 2)),
                        BigDecimal.ONE),
                "test.faults.dead=1-%s");
    }

    Testbed apply(Testbed base, int index) {
        String value = range.value(index).toPlainString();
        return setting.endsWith("-%s") && index == 0 ? base : base.with(setting.replace("%s", value));
    }
}
