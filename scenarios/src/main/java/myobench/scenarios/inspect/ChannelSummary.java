package myobench.scenarios.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import myobench.documents.Numbers;
import myobench.signals.Description;
import myobench.signals.Spectrum;

/**
 * What one channel of a file holds.
 *
 * @param number its place in the file, from 1
 * @param missingSamples those among the samples that have no value, which the statistics leave out
 * @param warnings each begins with empty, flat, clipped or hum
 */
public record ChannelSummary(
        int number,
        String name,
        String unit,
        double rateHz,
        long samples,
        long missingSamples,
        double mean,
        double rms,
        double min,
        double max,
        List<String> warnings) {
    private static final double CLIPPED_SHARE = 1e-3;
    private static final double HUM_SHARE = 0.2;
    private static final double HUM_PROMINENCE = 5;

    /** {@code about} describes this channel alone. */
    static ChannelSummary of(
            int channel, Description about, double rateHz, Levels levels, Optional<Spectrum> spectrum) {
        List<String> warnings = new ArrayList<>();
        if (levels.missing() == levels.samples()) {
            warnings.add("empty: every sample is missing");
        } else if (levels.min() == levels.max()) {
            warnings.add("flat: every sample is " + Numbers.rounded(levels.min(), 6));
        } else {
            if (levels.clippedShare() >= CLIPPED_SHARE) {
                warnings.add("clipped: " + percent(levels.clippedShare()) + " of the samples lie on an extreme");
            }
            spectrum.ifPresent(found -> warnings.addAll(hum(found)));
        }
        return new ChannelSummary(
                channel + 1,
                about.isNamed() ? about.names().get(0) : Integer.toString(channel + 1),
                about.units().get(0),
                rateHz,
                levels.samples(),
                levels.missing(),
                levels.mean(),
                levels.rms(),
                levels.min(),
                levels.max(),
                warnings);
    }

    /** A line at a mains frequency that stands out from its neighbourhood, and holds much of the power above drift. */
    private static List<String> hum(Spectrum spectrum) {
        List<String> found = new ArrayList<>();
        double halfHz = Math.max(1, 2 * spectrum.stepHz());
        for (int mainsHz : new int[] {50, 60}) {
            double line = spectrum.power(mainsHz - halfHz, mainsHz + halfHz);
            double beside = (spectrum.power(mainsHz - 3 * halfHz, mainsHz + 3 * halfHz) - line) / 2;
            double share = line / spectrum.power(5, Double.POSITIVE_INFINITY);
            if (halfHz < 5 && share >= HUM_SHARE && line > HUM_PROMINENCE * beside) {
                found.add("hum: " + percent(share) + " of the power above 5 Hz lies at " + mainsHz + " Hz");
            }
        }
        return found;
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }
}
