package myobench.system.decomposer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.system.math.Waves;

/**
 * A whole signal in memory, one row for each channel, checked for decomposition. A channel of zeros is missing.
 *
 * @param name what messages call it
 * @param derivation what has been applied to the channels here
 * @param warnings what was found wrong with its channels
 */
public record Recording(
        String name,
        double[][] channels,
        double rateHz,
        Electrodes electrodes,
        Derivation derivation,
        List<String> warnings) {
    /** Below this, a potential falls between the samples. */
    public static final double LOWEST_RATE_HZ = 500;

    public static Recording of(String name, Block block, double rateHz, Electrodes electrodes, Derivation derivation) {
        if (electrodes.channels() != block.channels()) {
            throw new BadInputException(name + ": has " + block.channels() + " channels, but a grid of "
                    + electrodes.rows() + "x" + electrodes.columns() + " has " + electrodes.channels()
                    + "; correct --grid, or choose the grid's channels with --channels");
        }
        if (rateHz < LOWEST_RATE_HZ) {
            throw new BadInputException(name + ": is sampled at " + Numbers.plain(rateHz)
                    + " Hz; decomposition needs at least " + Numbers.plain(LOWEST_RATE_HZ) + " Hz");
        }
        if (block.samples() < 2) {
            throw new BadInputException(name + ": is too short; it has " + block.samples() + " samples");
        }
        double[][] channels = block.byChannel();
        List<String> faults = screen(channels);
        List<String> warnings = faults.stream()
                .map(fault -> name + ": " + fault + " and is left out")
                .toList();
        Electrodes line = electrodes.rows() > 1 ? electrodes : Electrodes.line(channels.length, electrodes.spacingMm());
        Recording recording =
                new Recording(name, channels, rateHz, line, Derivation.NONE, warnings).derived(derivation);
        if (Arrays.stream(recording.channels).allMatch(Derivation::isMissing)) {
            throw new BadInputException(name + ": every channel is flat or holds NaN"
                    + (faults.isEmpty() ? " once differenced" : " (" + faults.get(0) + ")") + "; expected a signal");
        }
        return recording;
    }

    public int samples() {
        return channels[0].length;
    }

    public double durationS() {
        return samples() / rateHz;
    }

    /** Runs a decomposer, once it is clear that the recording is long enough for it. */
    public Decomposition decompose(Decomposer decomposer, OptionalInt units) {
        if (durationS() < decomposer.shortestS()) {
            throw new BadInputException(name + ": is too short at " + Numbers.rounded(durationS(), 3) + " s; the "
                    + decomposer.name() + " method needs at least " + Numbers.plain(decomposer.shortestS()) + " s");
        }
        return decomposer.decompose(this, units);
    }

    /** This recording without offset, drift and mains hum. Potentials keep their shape. */
    public Recording cleaned() {
        double[][] clean = Arrays.stream(channels)
                .parallel()
                .map(channel -> Derivation.isMissing(channel) ? channel : Interference.removed(channel, rateHz))
                .toArray(double[][]::new);
        return new Recording(name, clean, rateHz, electrodes, derivation, warnings);
    }

    /** Clears the channels that hold nothing, and says which. */
    private static List<String> screen(double[][] channels) {
        List<String> faults = new ArrayList<>();
        for (int c = 0; c < channels.length; c++) {
            double[] channel = channels[c];
            OptionalInt hole = IntStream.range(0, channel.length)
                    .filter(t -> !Double.isFinite(channel[t]))
                    .findFirst();
            if (hole.isPresent() || Waves.peakToPeak(channel) == 0) {
                String fault = hole.isEmpty()
                        ? "is flat"
                        : "is " + channel[hole.getAsInt()] + " at sample " + (hole.getAsInt() + 1);
                faults.add("channel " + (c + 1) + " " + fault);
                Arrays.fill(channels[c], 0);
            }
        }
        return faults;
    }

    private Recording derived(Derivation derivation) {
        int rows = electrodes.rows();
        if (rows <= derivation.order()) {
            throw new BadInputException(name + ": the " + Names.of(derivation) + " differential needs at least "
                    + (derivation.order() + 1) + " channels in a line, found " + rows);
        }
        double[][] derived = IntStream.range(0, electrodes.columns())
                .mapToObj(column -> Arrays.copyOfRange(channels, column * rows, (column + 1) * rows))
                .flatMap(line -> Arrays.stream(derivation.apply(line)))
                .toArray(double[][]::new);
        Electrodes fewer = new Electrodes(rows - derivation.order(), electrodes.columns(), electrodes.spacingMm());
        return new Recording(name, derived, rateHz, fewer, derivation, warnings);
    }
}
