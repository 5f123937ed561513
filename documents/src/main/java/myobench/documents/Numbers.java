package myobench.documents;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type and read them, whatever the locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** A finite number with a decimal point or comma. {@code 1,000} could be either one or a thousand, so it is not. */
    public static OptionalDouble parse(String text) {
        return GROUPED.matcher(text.strip()).matches() ? OptionalDouble.empty() : parseDecimalComma(text);
    }

    /** As {@link #parse}, where a comma is known to be the decimal mark. */
    public static OptionalDouble parseDecimalComma(String text) {
        String bare = text.strip().replace('\u2212', '-');
        if (!DECIMAL.matcher(bare).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(bare.replace(',', '.'));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Up to nine significant digits, without an exponent or trailing zeros. */
    public static String plain(double value) {
        return rounded(value, 9);
    }

    /** Up to {@code digits} significant digits, without an exponent or trailing zeros. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** Exactly {@code decimals} digits after the point. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
