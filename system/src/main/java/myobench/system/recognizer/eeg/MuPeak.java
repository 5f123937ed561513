package myobench.system.recognizer.eeg;

import java.util.List;
import java.util.stream.IntStream;
import myobench.signals.Block;
import myobench.signals.Spectrum;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The highest point of a spectrum from 7 to 14 Hz, measured against its 1/f background.
 *
 * @param heightDb above a power law fitted to 3-6 and 15-17 Hz, on either side of the rhythm
 */
public record MuPeak(double frequencyHz, double heightDb) {
    private static final double CLEAR_DB = 3;
    private static final double USUAL_HZ = 10.5;

    public static MuPeak of(Spectrum spectrum) {
        double[] density = spectrum.density();
        SimpleRegression background = new SimpleRegression();
        for (int k = 1; k < density.length; k++) {
            double hz = k * spectrum.stepHz();
            if ((hz >= 3 && hz <= 6) || (hz >= 15 && hz <= 17)) {
                background.addData(Math.log(hz), Math.log(density[k]));
            }
        }
        MuPeak best = new MuPeak(USUAL_HZ, 0);
        for (int k = (int) Math.ceil(7 / spectrum.stepHz());
                k * spectrum.stepHz() <= 14 && k + 1 < density.length;
                k++) {
            double[] heights = IntStream.rangeClosed(k - 1, k + 1)
                    .mapToDouble(i -> Math.log(density[i]) - background.predict(Math.log(i * spectrum.stepHz())))
                    .toArray();
            double heightDb = 10 * heights[1] / Math.log(10);
            if (heightDb > best.heightDb && heights[1] > Math.max(heights[0], heights[2])) {
                // The top of the parabola through the three bins.
                double shift = (heights[0] - heights[2]) / (2 * (heights[0] - 2 * heights[1] + heights[2]));
                best = new MuPeak((k + shift) * spectrum.stepHz(), heightDb);
            }
        }
        return best;
    }

    /** The mean spectrum of every channel of some trials, in windows of up to two seconds that the longest has room for. */
    static Spectrum spectrum(List<Block> trials, double rateHz) {
        int longest = trials.stream().mapToInt(Block::samples).max().orElse(0);
        int length = Integer.highestOneBit((int) Math.min(longest, 2.1 * rateHz));
        return Spectrum.mean(trials.stream()
                .filter(trial -> trial.samples() >= length)
                .map(trial -> Spectrum.of(trial, rateHz, length))
                .toList());
    }

    public boolean clear() {
        return heightDb >= CLEAR_DB;
    }

    /** Where a filter belongs: on the peak, or at the usual frequency for a subject who has none. */
    double centreHz() {
        return clear() ? frequencyHz : USUAL_HZ;
    }
}
