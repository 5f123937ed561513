package myobench.hardware.stimulus;

import java.util.Locale;
import java.util.function.Predicate;
import myobench.documents.Numbers;

/** A value to give a generator, and the test of what it answers when it is asked for that value again. */
record Setting(String name, String value, Predicate<String> confirmedBy) {
    /** One whose answer is its value, or else one of these. */
    static Setting word(String name, String value, String... synonyms) {
        String accepted = synonyms.length == 0 ? value : value + "|" + String.join("|", synonyms);
        return new Setting(
                name,
                value,
                answer -> answer.toUpperCase(Locale.ROOT).replace("\"", "").matches(accepted));
    }

    /** One whose answer may be rounded by {@code tolerance}, and may end in a unit. */
    static Setting number(String name, String value, double tolerance) {
        double wanted = Double.parseDouble(value);
        return new Setting(name, value, answer -> Math.abs(number(answer) - wanted) <= tolerance);
    }

    /** Generators keep four digits of a voltage, and no steps finer than a millivolt for an offset. */
    static Setting volts(String name, String value, double finestV) {
        return number(name, value, Math.max(finestV, 1e-3 * Math.abs(Double.parseDouble(value))));
    }

    /** The amplifier's clock is measured against this rate, so it has to hold to a part in a million. */
    static Setting rate(String name, double rateHz) {
        return number(name, Numbers.plain(rateHz), 1e-6 * rateHz);
    }

    /** SCPI answers 9.9E37 for infinity. */
    static Setting infinite(String name) {
        return new Setting(name, "INF", answer -> answer.startsWith("INF") || number(answer) > 1e37);
    }

    private static double number(String answer) {
        return Numbers.parse(answer.replaceFirst("[A-Za-z/]+$", "")).orElse(Double.NaN);
    }
}
