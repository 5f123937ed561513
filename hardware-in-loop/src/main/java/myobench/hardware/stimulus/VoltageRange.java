package myobench.hardware.stimulus;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleToIntFunction;
import myobench.documents.Numbers;
import org.apache.commons.math3.stat.StatUtils;

/** A generator's amplitude, from peak to peak, and its offset: the voltages that its converter's codes stand for. */
record VoltageRange(double spanV, double offsetV) {
    private static final double LEAST_SPAN_V = 0.01;

    /** The waveform spans the converter from end to end, as it is not known how a smaller one would be scaled. */
    static VoltageRange of(double[] volts) {
        double lowest = StatUtils.min(volts);
        double highest = StatUtils.max(volts);
        return new VoltageRange(Math.max(LEAST_SPAN_V, highest - lowest), (lowest + highest) / 2);
    }

    double lowestV() {
        return offsetV - spanV / 2;
    }

    String span() {
        return Numbers.fixed(spanV, 6);
    }

    String offset() {
        return Numbers.fixed(offsetV, 6);
    }

    /** Two bytes for each voltage, the low one first. {@code code} is given its place in the range, from -1 to 1. */
    byte[] codes(double[] volts, DoubleToIntFunction code) {
        ByteBuffer codes = ByteBuffer.allocate(2 * volts.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : volts) {
            codes.putShort((short) code.applyAsInt((value - offsetV) / (spanV / 2)));
        }
        return codes.array();
    }
}
