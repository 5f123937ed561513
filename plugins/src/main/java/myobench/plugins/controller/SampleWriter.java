package myobench.plugins.controller;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** How a controller is sent a sample. */
interface SampleWriter {
    /** A line of microvolts to three decimals, with commas between. */
    SampleWriter LINES = (valuesUv, number, out) -> out.writeBytes(DoubleStream.of(valuesUv)
            .mapToObj(value -> Double.isFinite(value)
                    ? BigDecimal.valueOf(Math.round(1000 * value), 3).toPlainString()
                    : "nan")
            .collect(Collectors.joining(",", "", "\n"))
            .getBytes(StandardCharsets.US_ASCII));

    /** Writes the sample that has this number in its signal. */
    void write(double[] valuesUv, long number, ByteArrayOutputStream out);
}
