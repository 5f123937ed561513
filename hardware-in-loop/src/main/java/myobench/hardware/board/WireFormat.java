package myobench.hardware.board;

import java.io.ByteArrayOutputStream;
import java.util.Objects;
import myobench.documents.BadKeyException;
import myobench.documents.Names;
import myobench.hardware.amplifier.FrameDecoder;
import org.jspecify.annotations.Nullable;

/** How a board puts samples into bytes, both ways. */
sealed interface WireFormat permits FrameKeys, LineKeys {
    /** The most values that a counter is followed through. A wider one is read by its low bits. */
    int LONGEST_PERIOD = 1 << 24;

    /** The samples after which its counter repeats; 0 if it has none. */
    int period();

    /** For errors: what a sample of so many channels should look like. */
    String describe(int channels);

    FrameDecoder decoder(BoardKeys board, int channels);

    /** Writes the sample that has this number in its stream. */
    void encode(double[] counts, long number, ByteArrayOutputStream out);

    /** The period of a counter of this type, unless one is stated. */
    static int period(@Nullable NumberType counter, @Nullable Integer stated) {
        if (counter != null && !counter.whole()) {
            throw new BadKeyException(
                    "counter", "is " + Names.of(counter) + "; expected a whole number, such as uint8");
        }
        int most = counter == null ? 0 : (int) Math.min(LONGEST_PERIOD, 1L << counter.bits());
        if (stated != null && stated > most) {
            throw new BadKeyException(
                    "counterPeriod", counter == null ? "needs a counter" : "is more than the counter can hold");
        }
        return Objects.requireNonNullElse(stated, most);
    }

    /**
     * The samples that a jump of the counter stands for. A wide counter that goes back, or on by over a minute, has been
     * restarted, and then only one is known to be lost.
     */
    default int lostIn(int skipped, double rateHz) {
        return skipped <= 256 || (skipped < period() / 2 && skipped < 60 * rateHz) ? skipped : 1;
    }
}
