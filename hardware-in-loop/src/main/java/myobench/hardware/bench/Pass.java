package myobench.hardware.bench;

import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myobench.hardware.timing.Alignment;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What the amplifier gave while one stimulus played.
 *
 * @param signals each wired input, in microvolts or counts either side of the converter's middle
 * @param arrivalsS when each sample reached the program, counted from the order to play; NaN for a lost one
 * @param found the alignment of each driven input that showed both sync patterns
 * @param expected where the stimulus would lie with no delay and no drift
 * @param payloadStartS when the payload began, within the stimulus
 */
public record Pass(
        Map<Integer, double[]> signals,
        double[] arrivalsS,
        Map<Integer, Alignment> found,
        Alignment expected,
        double payloadStartS) {

    public double[] signal(int input) {
        return Objects.requireNonNull(signals.get(input));
    }

    /** The input's own alignment if it has one, or else that of another. */
    public Alignment alignment(int input) {
        return found.getOrDefault(input, found.values().stream().findFirst().orElse(expected));
    }

    /** The sample of an input, with its fraction, that shows a time of the payload. */
    public double sampleAt(int input, double payloadS) {
        return alignment(input).sampleAt(payloadStartS + payloadS);
    }

    public boolean lost(int sample) {
        return Double.isNaN(arrivalsS[sample]);
    }

    public long lostSamples() {
        return DoubleStream.of(arrivalsS).filter(Double::isNaN).count();
    }

    /** The median over inputs; NaN if none showed the patterns. */
    public double clockErrorPpm() {
        return StatUtils.percentile(
                found.values().stream()
                        .mapToDouble(each -> 1e6 * (each.rateHz() / expected.rateHz() - 1))
                        .toArray(),
                50);
    }

    /** The 95th percentile, over samples, of the time from being played to arriving; NaN with no alignment. */
    public double delayMs() {
        return found.values().stream()
                .findFirst()
                .map(alignment -> StatUtils.percentile(
                        IntStream.range((int) Math.max(0, alignment.origin()), arrivalsS.length)
                                .filter(sample -> !lost(sample))
                                .mapToDouble(sample -> 1000 * (arrivalsS[sample] - alignment.timeAt(sample)))
                                .toArray(),
                        95))
                .orElse(Double.NaN);
    }
}
