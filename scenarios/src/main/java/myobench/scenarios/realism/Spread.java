package myobench.scenarios.realism;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The 5th, 50th and 95th percentiles of {@code count} values; NaN where there are none. */
public record Spread(double low, double median, double high, int count) {
    /** Of the finite values, interpolated as NumPy does. */
    static Spread of(DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).toArray();
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return new Spread(
                percentile.evaluate(finite, 5),
                percentile.evaluate(finite, 50),
                percentile.evaluate(finite, 95),
                finite.length);
    }

    /** Such as "65 / 99 / 157". */
    public String text() {
        return count == 0
                ? "not measured"
                : DoubleStream.of(low, median, high)
                        .mapToObj(value -> Numbers.rounded(value, 3))
                        .collect(Collectors.joining(" / "));
    }

    ObjectNode toJson() {
        return Json.object()
                .put("p5", Json.finite(low))
                .put("median", Json.finite(median))
                .put("p95", Json.finite(high))
                .put("count", count);
    }
}
