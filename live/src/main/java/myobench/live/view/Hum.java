package myobench.live.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Spectrum;

/**
 * A line in the spectrum at the mains frequency.
 *
 * @param rms of the line alone, without the signal beneath it
 * @param share of all the power above 5 Hz
 */
public record Hum(int frequencyHz, double rms, double share) {
    /** A Hann window spreads a line over two bins to each side. */
    private static final int LINE_BINS = 2;

    private static final int FLANK_BINS = 12;
    private static final double COARSEST_STEP_HZ = 3;

    /** How many times the power of the signal beneath it a line must have. Noise does not reach that by chance. */
    private static final double PROMINENCE = 8;

    private static final double LOWEST_HZ = 5;

    /** The stronger of the lines at 50 and 60 Hz, if there is one. */
    static Optional<Hum> in(Spectrum spectrum) {
        return Stream.of(50, 60)
                .flatMap(frequencyHz -> at(frequencyHz, spectrum).stream())
                .max(Comparator.comparingDouble(Hum::rms));
    }

    private static Optional<Hum> at(int frequencyHz, Spectrum spectrum) {
        double[] density = spectrum.density();
        int centre = (int) Math.round(frequencyHz / spectrum.stepHz());
        if (spectrum.stepHz() > COARSEST_STEP_HZ || centre + LINE_BINS >= density.length) {
            return Optional.empty();
        }
        double[] flanks = IntStream.rangeClosed(centre - FLANK_BINS, Math.min(centre + FLANK_BINS, density.length - 1))
                .filter(k -> Math.abs(k - centre) > LINE_BINS)
                .mapToDouble(k -> density[k])
                .sorted()
                .toArray();
        double beneath = flanks[flanks.length / 2] * (2 * LINE_BINS + 1);
        double line = Arrays.stream(density, centre - LINE_BINS, centre + LINE_BINS + 1)
                        .sum()
                - beneath;
        double power = line * spectrum.stepHz();
        double all = spectrum.power(LOWEST_HZ, Double.POSITIVE_INFINITY);
        // Beside a pure tone elsewhere, rounding errors can form a line too.
        return line > PROMINENCE * beneath && power > 1e-6 * all
                ? Optional.of(new Hum(frequencyHz, Math.sqrt(power), power / all))
                : Optional.empty();
    }
}
