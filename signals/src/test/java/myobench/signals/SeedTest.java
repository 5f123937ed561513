package myobench.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class SeedTest {
    private static double[] normals(Seed seed) {
        return DoubleStream.generate(seed.draws()::normal).limit(10_000).toArray();
    }

    @Test
    void aNameAlwaysGivesTheSameStandardNormalStream() {
        double[] values = normals(new Seed(7).child("hum"));
        assertThat(normals(new Seed(7).child("hum"))).containsExactly(values);
        assertThat(StatUtils.mean(values)).isCloseTo(0, within(0.04));
        assertThat(StatUtils.variance(values)).isCloseTo(1, within(0.06));
    }

    @Test
    void neighbouringSeedsAndNamesAreUnrelated() {
        Seed root = new Seed(7);
        List<double[]> streams = Stream.of(
                        root,
                        new Seed(8),
                        root.child(0),
                        root.child(1),
                        root.child("ab"),
                        root.child("ba"),
                        root.child("a").child("b"))
                .map(SeedTest::normals)
                .toList();
        for (int i = 0; i < streams.size(); i++) {
            for (int j = 0; j < i; j++) {
                assertThat(new PearsonsCorrelation().correlation(streams.get(i), streams.get(j)))
                        .isCloseTo(0, within(0.04));
            }
        }
    }
}
