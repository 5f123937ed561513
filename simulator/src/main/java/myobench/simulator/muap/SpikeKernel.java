package myobench.simulator.muap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myobench.signals.fibre.McGillSource;
import org.apache.commons.math3.util.MathArrays;

/**
 * The slope of the McGill spike, band-limited for one sample rate and tabulated at several phases between samples.
 * The afterpotential is not in it: {@link McGillSource#afterpotential} adds that to the sum of all spikes.
 */
public final class SpikeKernel {
    /** The step in which a wave's travel is followed. */
    static final double STEP_MS = 0.25;

    /** Samples by which the anti-aliasing filter, and so a MUAP, begins ahead of its firing. */
    public static final int LEAD = 4;

    private static final double FINEST_RATE_HZ = 8000;
    /** A low rate holds a narrow band, in which an eighth of a sample hardly shows. */
    private static final int MOST_PHASES = 4;

    private static final double SPIKE_MS = 3.5;
    private static final double TABLE_MS = 1 / 64.0;
    private static final double CUTOFF = 0.45;

    /** The response ends where all that follows is under this share of its peak. A shorter MUAP is quicker to mix. */
    private static final double NEGLIGIBLE = 2e-4;

    private final int phases;
    private final double fineMs;
    private final double[] response;
    private final List<float[]> rows = new ArrayList<>();

    public SpikeKernel(double rateHz) {
        this(rateHz, 0);
    }

    /** A band of {@code aliasingHz} is let through, if that is more than the rate can hold. */
    public SpikeKernel(double rateHz, double aliasingHz) {
        double bandRateHz = Math.max(rateHz, aliasingHz / CUTOFF);
        phases = (int) Math.max(2, Math.ceil(Math.min(FINEST_RATE_HZ, MOST_PHASES * bandRateHz) / rateHz));
        fineMs = 1000 / rateHz / phases;
        double[] filter = antiAlias(1000 / bandRateHz);
        double[] slope = new double[(int) ((SPIKE_MS + STEP_MS) / TABLE_MS)];
        Arrays.setAll(
                slope,
                i -> McGillSource.A
                        * (McGillSource.spike(i * TABLE_MS) - McGillSource.spike(i * TABLE_MS - STEP_MS))
                        / STEP_MS);
        response = withoutTail(MathArrays.convolve(slope, filter));
    }

    /** The places between two samples at which a firing can be put. */
    public int phases() {
        return phases;
    }

    /**
     * A MUAP for each phase, one sample after another. In phase p, sample i lies {@code i - LEAD + p / phases} samples
     * after the firing.
     */
    float[][] muap(float[][] weights) {
        int channels = weights.length;
        int steps = weights[0].length;
        int length = end(steps - 1);
        float[][] kernel = rows(steps);
        float[][] muap = new float[phases][];
        Arrays.setAll(muap, phase -> new float[(length - phase + phases - 1) / phases * channels]);
        float[] fine = new float[length];
        for (int channel = 0; channel < channels; channel++) {
            Arrays.fill(fine, 0);
            for (int step = 0; step < steps; step++) {
                addScaled(weights[channel][step], kernel[step], (int) (step * STEP_MS / fineMs), fine);
            }
            for (int phase = 0; phase < phases; phase++) {
                for (int i = 0; i * phases + phase < length; i++) {
                    muap[phase][i * channels + channel] = fine[i * phases + phase];
                }
            }
        }
        return muap;
    }

    private static double[] withoutTail(double[] values) {
        double peak = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        int last = values.length - 1;
        while (Math.abs(values[last]) < NEGLIGIBLE * peak) {
            last--;
        }
        return Arrays.copyOf(values, last + 1);
    }

    private static void addScaled(float weight, float[] row, int from, float[] sum) {
        for (int i = from; i < row.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    /** The response delayed by each step, on the fine grid. */
    private synchronized float[][] rows(int steps) {
        int middle = (int) (LEAD * phases * fineMs / TABLE_MS);
        while (rows.size() < steps) {
            float[] row = new float[end(rows.size())];
            for (int i = 0; i < row.length; i++) {
                double place = ((i - LEAD * phases) * fineMs - rows.size() * STEP_MS) / TABLE_MS + middle;
                int index = (int) Math.floor(place);
                if (index >= 0 && index + 1 < response.length) {
                    row[i] = (float) (response[index] + (place - index) * (response[index + 1] - response[index]));
                }
            }
            rows.add(row);
        }
        return rows.toArray(float[][]::new);
    }

    private int end(int step) {
        return (int) ((step * STEP_MS + response.length * TABLE_MS) / fineMs) + 1;
    }

    /** A sinc under a Hann window. */
    private double[] antiAlias(double sampleMs) {
        int half = (int) (LEAD * phases * fineMs / TABLE_MS);
        double[] taps = new double[2 * half + 1];
        int reach = Math.min(half, (int) (LEAD * sampleMs / TABLE_MS) + 1);
        for (int i = -reach; i <= reach; i++) {
            double samples = i * TABLE_MS / sampleMs;
            double x = 2 * Math.PI * CUTOFF * samples;
            taps[i + half] = (i == 0 ? 1 : Math.sin(x) / x) * (1 + Math.cos(Math.PI * samples / LEAD));
        }
        return MathArrays.normalizeArray(taps, 1);
    }
}
