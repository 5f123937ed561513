package myobench.system.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import myobench.signals.Block;
import myobench.system.Shapes;
import myobench.system.Trial;

/**
 * Which of a signal's channels feeds each of a classifier's, and with what gain.
 *
 * @param channels counted from 1
 */
public record Wiring(List<Integer> channels, double[] gains) {
    public Wiring {
        channels = List.copyOf(channels);
        Shapes.requireLength("gains", gains, channels.size());
        Shapes.require(Arrays.stream(gains).allMatch(gain -> gain > 0), "gains must be positive");
    }

    public static Wiring straight(int channels) {
        return of(IntStream.range(0, channels));
    }

    /** Takes the channels of these indices as they are. */
    static Wiring of(IntStream indices) {
        List<Integer> channels = indices.mapToObj(index -> index + 1).toList();
        return new Wiring(channels, channels.stream().mapToDouble(channel -> 1).toArray());
    }

    public int size() {
        return gains.length;
    }

    public void requireFits(int available) {
        Shapes.require(
                channels.stream().allMatch(channel -> channel >= 1 && channel <= available),
                "wiring must name channels from 1 to " + available);
    }

    /** The one wiring that does {@code first}, then this. */
    public Wiring after(Wiring first) {
        double[] both = new double[size()];
        Arrays.setAll(both, c -> gains[c] * first.gains[channels.get(c) - 1]);
        return new Wiring(channels.stream().map(c -> first.channels.get(c - 1)).toList(), both);
    }

    public Block apply(Block block) {
        Block wired = Block.zeros(block.samples(), size());
        double[] from = block.values();
        double[] to = wired.values();
        for (int c = 0; c < gains.length; c++) {
            for (int i = c, at = channels.get(c) - 1; i < to.length; i += gains.length, at += block.channels()) {
                to[i] = gains[c] * from[at];
            }
        }
        return wired;
    }

    /** Wires each trial when it is asked for. */
    public Iterable<Trial> apply(Iterable<Trial> trials) {
        return () -> StreamSupport.stream(trials.spliterator(), false)
                .map(trial -> new Trial(
                        trial.label(),
                        apply(trial.samples()),
                        channels.stream()
                                .map(channel -> trial.names().get(channel - 1))
                                .toList(),
                        trial.origin(),
                        trial.targets()))
                .iterator();
    }
}
