package myobench.scenarios.realism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Segment;
import myobench.signals.Spectrum;
import myobench.system.Trial;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What is kept of one trial, whose first and last fifth are left out: an onset would pass for a heavy tail.
 *
 * @param correlations of each channel with the next
 * @param spectrum the mean over channels
 */
record TrialShape(String label, List<Channel> channels, double[] correlations, Spectrum spectrum) {
    static final int FEWEST_SAMPLES = 32;

    private static final double HUM_WIDTH_HZ = 2;

    /** Windows come to 256 and 1024 samples at 1 kHz. Hum needs the finer bins. */
    private static final double WINDOW_S = 0.36;

    private static final double HUM_WINDOW_S = 1.44;

    /** One channel about its mean. The shares are those of its power at 50 and 60 Hz. */
    record Channel(double rms, double kurtosis, double medianHz, double share50, double share60) {}

    static TrialShape of(Trial trial, double rateHz) {
        int margin = trial.samples().samples() / 5;
        Block steady = trial.samples().slice(margin, trial.samples().samples() - margin);
        List<double[]> centred = IntStream.range(0, steady.channels())
                .mapToObj(c -> centred(steady.channel(c)))
                .toList();
        List<Spectrum> spectra = centred.stream()
                .map(values -> Spectrum.of(values, rateHz, window(WINDOW_S, rateHz)))
                .toList();
        List<Channel> channels = new ArrayList<>();
        for (int c = 0; c < centred.size(); c++) {
            double[] values = centred.get(c);
            double power = meanProduct(values, values);
            double[] squares = Arrays.stream(values).map(value -> value * value).toArray();
            Spectrum fine = trial.label().equals(Segment.REST)
                    ? Spectrum.of(values, rateHz, window(HUM_WINDOW_S, rateHz))
                    : spectra.get(c);
            channels.add(new Channel(
                    Math.sqrt(power),
                    meanProduct(squares, squares) / (power * power),
                    spectra.get(c).medianHz(),
                    share(fine, 50, rateHz),
                    share(fine, 60, rateHz)));
        }
        double[] correlations = IntStream.range(1, centred.size())
                .mapToDouble(c -> meanProduct(centred.get(c - 1), centred.get(c))
                        / (channels.get(c - 1).rms * channels.get(c).rms))
                .toArray();
        return new TrialShape(trial.label(), channels, correlations, Spectrum.mean(spectra));
    }

    boolean isRest() {
        return label.equals(Segment.REST);
    }

    double rms(int channel) {
        return channels.get(channel).rms;
    }

    private static int window(double lengthS, double rateHz) {
        return Math.max(FEWEST_SAMPLES, (int) (lengthS * rateHz));
    }

    private static double share(Spectrum spectrum, double mainsHz, double rateHz) {
        double widthHz = Math.max(HUM_WIDTH_HZ, 1.5 * spectrum.stepHz());
        return 2 * mainsHz < rateHz
                ? spectrum.power(mainsHz - widthHz, mainsHz + widthHz) / spectrum.power(0, rateHz)
                : Double.NaN;
    }

    private static double[] centred(double[] values) {
        double mean = StatUtils.mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double meanProduct(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum / a.length;
    }
}
