package myobench.system.decomposer;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which channel of a recording lies on each place of a grid.
 *
 * @param channels for one column after another, counted from 0, with {@link #NONE} for a place without an electrode
 */
public record Wiring(Electrodes electrodes, int[] channels) {
    public static final int NONE = -1;

    /** The channels fill one whole column after another. A single row is a line, as a single column is. */
    public static Wiring inOrder(Electrodes electrodes) {
        return of(electrodes, IntStream.range(0, electrodes.channels()).toArray());
    }

    public static Wiring of(Electrodes electrodes, int[] channels) {
        return new Wiring(
                electrodes.rows() > 1 ? electrodes : Electrodes.line(channels.length, electrodes.spacingMm()),
                channels);
    }

    /** How many channels it takes of a recording, up to the highest that it names. */
    public int width() {
        return Arrays.stream(channels).max().orElseThrow() + 1;
    }

    /** The same grid on later channels. */
    Wiring shifted(int by) {
        return new Wiring(
                electrodes,
                Arrays.stream(channels).map(c -> c == NONE ? NONE : c + by).toArray());
    }

    /** The places from {@code from} up to {@code to}, which must be whole columns unless there is only one. */
    Wiring part(int from, int to) {
        int rows = Math.min(electrodes.rows(), to - from);
        return new Wiring(
                new Electrodes(rows, (to - from) / rows, electrodes.spacingMm()),
                Arrays.copyOfRange(channels, from, to));
    }

    /** Each difference along a column takes the place and the channel of its first electrode. */
    Wiring derived(Derivation derivation) {
        int rows = electrodes.rows() - derivation.order();
        return new Wiring(
                new Electrodes(rows, electrodes.columns(), electrodes.spacingMm()),
                IntStream.range(0, channels.length)
                        .filter(place -> place % electrodes.rows() < rows)
                        .map(place -> channels[place])
                        .toArray());
    }
}
