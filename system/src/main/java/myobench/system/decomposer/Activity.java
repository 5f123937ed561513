package myobench.system.decomposer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import myobench.system.math.Waves;
import org.apache.commons.math3.stat.StatUtils;

/** How strong the signal is over the recording. A unit that fires at one level should fire at any higher one. */
final class Activity {
    private static final double BIN_S = 0.25;

    /** A unit is expected wherever the level exceeds this percentile of the levels at which it fires. */
    private static final double EXPECTED_PERCENT = 20;

    private final int bin;
    private final double[] levels;

    Activity(int samples, double rateHz) {
        bin = (int) (BIN_S * rateHz);
        levels = new double[samples / bin];
    }

    void add(Stretch signal) {
        double[] power = Waves.power(signal.channels());
        for (int i = (signal.start() + bin - 1) / bin; (i + 1L) * bin <= signal.start() + signal.samples(); i++) {
            levels[i] = StatUtils.mean(power, i * bin - signal.start(), bin);
        }
    }

    /** The share of the time in which a unit is expected that it fires. Its times are in samples. */
    double presence(double[] times) {
        double[] smooth = Waves.smooth(levels, 2);
        BitSet active = new BitSet();
        Arrays.stream(times)
                .mapToInt(time -> (int) (time / bin))
                .filter(i -> i < smooth.length)
                .forEach(active::set);
        double least =
                StatUtils.percentile(active.stream().mapToDouble(i -> smooth[i]).toArray(), EXPECTED_PERCENT);
        return IntStream.range(0, smooth.length)
                .filter(i -> smooth[i] >= least)
                .map(i -> active.get(i) ? 1 : 0)
                .average()
                .orElse(1);
    }
}
