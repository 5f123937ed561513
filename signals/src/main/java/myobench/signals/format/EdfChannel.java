package myobench.signals.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;

/** A channel to write: the counts {@code lowCount} and {@code highCount} stand for {@code low} and {@code high}. */
public record EdfChannel(String name, String unit, double low, double high, int lowCount, int highCount) {
    private static final int WIDTH = 8;

    /** Moves {@code low} and {@code high} outward, to the nearest numbers that fit the header's eight characters. */
    public EdfChannel {
        low = fitted(low, RoundingMode.FLOOR, name);
        high = fitted(high, RoundingMode.CEILING, name);
        if (low >= high || lowCount >= highCount) {
            throw new IllegalArgumentException("the range of channel " + name + " is empty");
        }
    }

    /** The finest scale that holds a range without clipping. Whole numbers that fit are stored as they are. */
    static EdfChannel spanning(String name, String unit, Spool.Extent extent, EdfKind kind) {
        int lowest = kind.lowestCount();
        int highest = kind.highestCount();
        if (extent.isWholeWithin(lowest, highest)) {
            return new EdfChannel(name, unit, lowest, highest, lowest, highest);
        }
        if (extent.isWholeWithin(0, highest - lowest)) {
            return new EdfChannel(name, unit, 0, highest - lowest, lowest, highest);
        }
        double high = extent.max() > extent.min() ? extent.max() : extent.min() + 1;
        return new EdfChannel(name, unit, extent.min(), high, lowest, highest);
    }

    /** A scale that is symmetric over the whole width also takes the lowest count, which lies one beyond it. */
    boolean admits(int count, EdfKind kind) {
        return count <= highCount && count >= (lowCount == -kind.highestCount() ? kind.lowestCount() : lowCount);
    }

    /** The count nearest to a value. */
    int count(double value) {
        return lowCount + (int) Math.round((value - low) / (high - low) * (highCount - lowCount));
    }

    static String text(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static double fitted(double value, RoundingMode direction, String name) {
        for (int decimals = WIDTH - 2; decimals >= 0; decimals--) {
            double rounded =
                    BigDecimal.valueOf(value).setScale(decimals, direction).doubleValue();
            if (text(rounded).length() <= WIDTH) {
                return rounded;
            }
        }
        throw new BadInputException("channel " + name + " reaches " + Numbers.plain(value)
                + ", more than an EDF header can state; leave it out with --channels, or write another format");
    }
}
