package myobench.system.recognizer.eeg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A classifier that is made of filters in time, whose responses can be plotted. */
public interface Transfer {
    /** The gain of one filter from 0 to 30 Hz, as a share of its greatest. */
    record Response(String name, double[] frequenciesHz, double[] gains) {
        static Response of(String name, double[] taps, double rateHz) {
            double[] frequenciesHz =
                    IntStream.rangeClosed(0, 300).mapToDouble(i -> i / 10.0).toArray();
            double[] gains = Arrays.stream(frequenciesHz)
                    .map(hz -> Fir.gain(taps, hz / rateHz))
                    .toArray();
            double peak = Math.max(Double.MIN_NORMAL, StatUtils.max(gains));
            return new Response(
                    name,
                    frequenciesHz,
                    Arrays.stream(gains).map(gain -> gain / peak).toArray());
        }
    }

    /** Those of the first four components, by the title of their plot; none if its input is not a waveform. */
    Map<String, List<Response>> responses();
}
