package myobench.signals.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import myobench.documents.Numbers;
import myobench.signals.Block;

/**
 * Finds rare steps from one sample to the next that are far larger than any that the channel keeps up for a tenth of a
 * second. A contraction lasts, and the spikes of a motor unit or the heart are frequent, so neither counts.
 */
final class ElectrodePops implements SampleCheck {
    private static final double CHUNK_S = 0.025;
    private static final int FEWEST_CHUNK_SAMPLES = 8;
    private static final int LASTING_CHUNKS = 4;
    private static final int FEWEST_CHUNKS = 12;
    private static final double PROMINENCE = 6;
    private static final int FEW_POPS = 6;
    private static final double MOST_POPS_PER_S = 0.5;

    /** The largest step of each chunk is counted by its power of two, within this many either side of 1. */
    private static final int OCTAVES = 64;

    /** Added to the bits of a float, it makes those of NaN negative. */
    private static final int NAN_WRAP = 1 << 23;

    private static final class Steps {
        final double[] recent = new double[LASTING_CHUNKS];
        final int[] byOctave = new int[2 * OCTAVES + 1];
        double lasting;
        double largest;
        long largestAt;

        void add(double step, long chunk, long at) {
            recent[(int) (chunk % LASTING_CHUNKS)] = step;
            double least = step;
            for (double each : recent) {
                least = each < least ? each : least;
            }
            lasting = Math.max(lasting, least);
            byOctave[octave(step)]++;
            if (step > largest) {
                largest = step;
                largestAt = at;
            }
        }

        double prominence() {
            return largest / lasting;
        }

        /** The chunks with a step of a quarter to a half of the largest, or more. */
        long rivals() {
            return Arrays.stream(byOctave, Math.max(0, octave(largest) - 1), byOctave.length)
                    .sum();
        }

        private static int octave(double step) {
            return OCTAVES + Math.max(-OCTAVES, Math.min(OCTAVES, Math.getExponent(step)));
        }
    }

    private final Supplier<int[]> electrodes;
    private final double rateHz;
    private final int chunkSamples;
    private final List<Steps> channels;
    private final double[] last;
    private final float[] peaks;
    private long chunks;
    private int filled;

    /** {@code electrodes} gives the channels that may be those of electrodes. */
    ElectrodePops(int count, Supplier<int[]> electrodes, double rateHz) {
        this.electrodes = electrodes;
        this.rateHz = rateHz;
        chunkSamples = (int) Math.max(FEWEST_CHUNK_SAMPLES, CHUNK_S * rateHz);
        channels = Stream.generate(Steps::new).limit(count).toList();
        peaks = new float[count];
        last = new double[count];
        Arrays.fill(last, Double.NaN);
    }

    @Override
    public void add(Block block) {
        for (int row = 0; row < block.samples(); ) {
            int count = Math.min(chunkSamples - filled, block.samples() - row);
            for (int c = 0; c < last.length; c++) {
                follow(block.values(), c, row, count);
            }
            row += count;
            filled += count;
            if (filled == chunkSamples) {
                for (int c = 0; c < last.length; c++) {
                    channels.get(c).add(peaks[c], chunks, chunks * chunkSamples);
                }
                Arrays.fill(peaks, 0);
                chunks++;
                filled = 0;
            }
        }
    }

    /** Sizes order as their bits do, and whole numbers compare without a branch. */
    private void follow(double[] values, int channel, int row, int count) {
        int width = last.length;
        double before = last[channel];
        int peak = Float.floatToRawIntBits(peaks[channel]) + NAN_WRAP;
        for (int i = row * width + channel, end = (row + count) * width; i < end; i += width) {
            peak = Math.max(peak, Float.floatToRawIntBits((float) Math.abs(values[i] - before)) + NAN_WRAP);
            before = values[i];
        }
        last[channel] = before;
        peaks[channel] = Float.intBitsToFloat(peak - NAN_WRAP);
    }

    @Override
    public List<String> warnings(Function<int[], String> naming) {
        double most = FEW_POPS + MOST_POPS_PER_S * (double) chunks * chunkSamples / rateHz;
        int[] popping = Arrays.stream(electrodes.get())
                .filter(c -> chunks >= FEWEST_CHUNKS && channels.get(c).lasting > 0)
                .filter(c -> channels.get(c).prominence() >= PROMINENCE
                        && channels.get(c).rivals() <= most)
                .toArray();
        return Arrays.stream(popping)
                .mapToObj(channels::get)
                .max(Comparator.comparingDouble(Steps::prominence))
                .map(worst -> "electrode pop or spike in " + naming.apply(popping) + ": a step near "
                        + Numbers.fixed(worst.largestAt / rateHz, 2) + " s is " + Numbers.rounded(worst.prominence(), 2)
                        + " times as large as those of the signal; it is read as it is")
                .stream()
                .toList();
    }
}
