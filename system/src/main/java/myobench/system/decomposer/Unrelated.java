package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.system.math.Interleaved;
import myobench.system.math.Waves;
import myobench.system.math.Whitener;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the border between grids that were given as one: no channel before it resembles any channel after it. */
final class Unrelated {
    private static final int FEWEST_CHANNELS = 16;
    private static final int PIECES = 16;
    private static final double PIECE_S = 0.5;
    private static final double SLOPE_S = 0.002;
    private static final double CLIP_PERCENT = 96;

    /** Correlations: the most across a border, and the least between a usual channel and its closest match. */
    private static final double ACROSS = 0.22;

    private static final double WITHIN = 0.35;

    private Unrelated() {}

    static List<Recording> parts(Recording grid) {
        Wiring wiring = grid.wiring();
        int places = wiring.channels().length;
        if (places < 2 * FEWEST_CHANNELS) {
            return List.of(grid);
        }
        double[][] likeness = likeness(grid.rewired(wiring, Derivation.NONE));
        int step = wiring.electrodes().columns() > 1 ? wiring.electrodes().rows() : 1;
        List<Recording> parts = new ArrayList<>();
        int from = 0;
        for (int border = step; border <= places - FEWEST_CHANNELS; border += step) {
            if (border - from >= FEWEST_CHANNELS
                    && StatUtils.max(closest(likeness, from, border, border, places)) < ACROSS
                    && Waves.median(closest(likeness, from, border, from, border)) > WITHIN
                    && Waves.median(closest(likeness, border, places, border, places)) > WITHIN) {
                parts.add(grid.rewired(wiring.part(from, border), grid.derivation()));
                from = border;
            }
        }
        parts.add(grid.rewired(wiring.part(from, places), grid.derivation()));
        return parts;
    }

    /** For each channel of one range, its highest likeness with another channel in a second range. */
    private static double[] closest(double[][] likeness, int from, int to, int otherFrom, int otherTo) {
        return IntStream.range(from, to)
                .mapToDouble(a -> IntStream.range(otherFrom, otherTo)
                        .mapToDouble(b -> a == b ? 0 : likeness[a][b])
                        .max()
                        .orElseThrow())
                .toArray();
    }

    /** The size of the correlation between each pair's slopes. These are clipped, so that no artefact can decide it. */
    private static double[][] likeness(Recording grid) {
        int piece = Math.min((int) (PIECE_S * grid.rateHz()), grid.samples() / PIECES);
        int lag = (int) Math.ceil(SLOPE_S * grid.rateHz());
        double[][] slopes = new double[grid.wiring().channels().length][PIECES * piece];
        for (int i = 0; i < PIECES; i++) {
            int from = grid.samples() / PIECES * i;
            double[][] rows = grid.read(from, from + piece).channels();
            for (int c = 0; c < rows.length; c++) {
                for (int t = lag; t < piece; t++) {
                    slopes[c][i * piece + t] = rows[c][t] - rows[c][t - lag];
                }
            }
        }
        Arrays.setAll(slopes, c -> clippedToUnitEnergy(slopes[c]));
        double[][] likeness = Whitener.products(Interleaved.of(slopes), 1);
        for (double[] row : likeness) {
            Arrays.setAll(row, b -> Math.abs(row[b]));
        }
        return likeness;
    }

    private static double[] clippedToUnitEnergy(double[] values) {
        double limit = StatUtils.percentile(Arrays.stream(values).map(Math::abs).toArray(), CLIP_PERCENT);
        double[] clipped = Arrays.stream(values)
                .map(value -> Math.max(-limit, Math.min(limit, value)))
                .toArray();
        return limit > 0 ? Waves.scaled(clipped, 1 / Math.sqrt(Waves.energy(clipped))) : clipped;
    }
}
