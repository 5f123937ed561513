package myobench.scenarios.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.Documents;

/** The values of a key from one number to another, in steps. The last step may be shorter. */
public record Range(String key, BigDecimal from, BigDecimal to, BigDecimal step) {
    /** A search tries only a few of them. */
    private static final int MOST_VALUES = 100_000;

    private static final Pattern WRITTEN =
            Pattern.compile("\\s*([^=\\s]+)\\s*=" + Axis.NUMBER + "\\.\\." + Axis.NUMBER + "(?::" + Axis.NUMBER + ")?");

    /**
     * Reads {@code KEY=FROM..TO} or {@code KEY=FROM..TO:STEP}. The step is otherwise the power of ten that gives 20 to
     * 200 of them, and at least 1 for a key of {@code base} that takes whole numbers.
     */
    public static Range parse(String text, Testbed base) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches() || new BigDecimal(parts.group(2)).compareTo(new BigDecimal(parts.group(3))) == 0) {
            throw new BadInputException("--vary " + text
                    + ": expected KEY=FROM..TO with two different numbers, such as test.shift.aroundMm=0..32");
        }
        BigDecimal from = new BigDecimal(parts.group(2));
        BigDecimal to = new BigDecimal(parts.group(3));
        double span = to.subtract(from).abs().doubleValue();
        BigDecimal step = parts.group(4) == null
                ? BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(span / 20) + 1e-9))
                : new BigDecimal(parts.group(4)).abs();
        if (step.signum() == 0 || span / step.doubleValue() > MOST_VALUES) {
            throw new BadInputException(
                    "--vary " + text + ": expected a step that gives at most " + MOST_VALUES + " values");
        }
        Range range = new Range(parts.group(1), from, to, step);
        try {
            range.apply(base, 1);
            return range;
        } catch (BadInputException perhapsWhole) {
            return new Range(range.key, from, to, step.max(BigDecimal.ONE));
        }
    }

    /** The number of the last value; the first is 0. */
    int last() {
        return to.subtract(from).abs().divide(step, 0, RoundingMode.CEILING).intValueExact();
    }

    BigDecimal value(int index) {
        return index >= last() ? to : from.add(step.multiply(BigDecimal.valueOf((long) index * to.compareTo(from))));
    }

    Testbed apply(Testbed base, int index) {
        String setting = key + "=" + value(index).stripTrailingZeros().toPlainString();
        return base.with(List.of(Documents.setting("--vary " + setting, setting)));
    }
}
