package myobench.hardware.stimulus;

import java.util.Optional;
import java.util.stream.Stream;
import myobench.signals.Block;

/** Something that plays voltages once. Closing it switches it off. */
public interface Output extends AutoCloseable {
    /** Makes ready to play: a waveform in volts for each output, all of one length. An empty one stays silent. */
    void load(double[][] volts);

    /** What the instrument calls itself, once it has played. Only a generator can be asked. */
    default Optional<String> identity() {
        return Optional.empty();
    }

    /** Starts, and returns at once. */
    void play();

    /** Switches off, and fails if that is not certain. Any thread may call it, at any time. */
    void stop();

    @Override
    default void close() {
        stop();
    }

    /** The waveforms side by side, as 16-bit counts. Mono would sound on both sides, so it is stereo. */
    static Block stereo(double[][] volts, double fullScaleV) {
        int samples = Stream.of(volts).mapToInt(each -> each.length).max().orElse(0);
        Block block = Block.zeros(samples, 2);
        for (int c = 0; c < volts.length; c++) {
            for (int i = 0; i < volts[c].length; i++) {
                block.values()[2 * i + c] = Math.rint(Short.MAX_VALUE * volts[c][i] / fullScaleV);
            }
        }
        return block;
    }
}
