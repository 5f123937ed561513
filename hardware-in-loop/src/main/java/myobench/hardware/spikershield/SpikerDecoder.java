package myobench.hardware.spikershield;

import java.util.function.Consumer;
import myobench.hardware.amplifier.FrameDecoder;

/**
 * Backyard Brains frames: two bytes of seven bits for each channel, with the top bit set in a frame's first byte.
 * Messages may fall anywhere, even inside a sample. With no counter, only a damaged frame shows a loss.
 */
public class SpikerDecoder implements FrameDecoder {
    private static final byte[] OPENING = {-1, -1, 1, 1, (byte) 0x80, -1};
    private static final String CLOSING = "\u00FF\u00FF\u0001\u0001\u0081\u00FF";
    private static final int LONGEST_MESSAGE = 128;

    private final int highestCode;
    private final Consumer<String> messages;
    private final double[] codes;
    private final byte[] frame;
    private final StringBuilder message = new StringBuilder();
    private boolean inMessage;
    private int matched;
    private boolean inFrame;
    private long length;
    private long damagedBytes;
    private boolean anySample;

    /** {@code messages} hears the device's texts, such as {@code HWT:MUSCLESS;}. */
    public SpikerDecoder(int channels, int highestCode, Consumer<String> messages) {
        this.highestCode = highestCode;
        this.messages = messages;
        codes = new double[channels];
        frame = new byte[2 * channels];
    }

    @Override
    public final void accept(byte[] bytes, int count, Sink sink) {
        for (int i = 0; i < count; i++) {
            take(bytes[i], sink);
        }
    }

    @Override
    public final void flush(Sink sink) {
        if (inFrame && length == frame.length) {
            endFrame(sink);
        }
    }

    /** Bytes that may open a message are held. If they do not, the first is data, and the rest are tried again. */
    private void take(byte next, Sink sink) {
        if (inMessage) {
            readMessage(next);
        } else if (next == OPENING[matched]) {
            matched = (matched + 1) % OPENING.length;
            inMessage = matched == 0;
        } else if (matched == 0) {
            data(next, sink);
        } else {
            int held = matched;
            matched = 0;
            data(OPENING[0], sink);
            for (int i = 1; i < held; i++) {
                take(OPENING[i], sink);
            }
            take(next, sink);
        }
    }

    /** A message that never closes has swallowed samples. */
    private void readMessage(byte next) {
        message.append((char) (next & 0xFF));
        int end = message.length() - CLOSING.length();
        if (end >= 0 && message.indexOf(CLOSING, end) == end) {
            messages.accept(message.substring(0, end));
        } else if (message.length() > LONGEST_MESSAGE) {
            length += message.length();
        } else {
            return;
        }
        inMessage = false;
        message.setLength(0);
    }

    private void data(byte next, Sink sink) {
        if (next < 0) {
            endFrame(sink);
            inFrame = true;
        }
        if (length < frame.length) {
            frame[(int) length] = next;
        }
        length++;
    }

    private void endFrame(Sink sink) {
        if (inFrame && length == frame.length && unpack()) {
            if (anySample && damagedBytes > 0) {
                sink.lost(FrameDecoder.framesIn(damagedBytes, frame.length));
            }
            sink.sample(codes);
            anySample = true;
            damagedBytes = 0;
        } else {
            damagedBytes += length;
        }
        inFrame = false;
        length = 0;
    }

    private boolean unpack() {
        double highest = 0;
        for (int c = 0; c < codes.length; c++) {
            codes[c] = ((frame[2 * c] & 0x7F) << 7) | frame[2 * c + 1];
            highest = Math.max(highest, codes[c]);
        }
        return highest <= highestCode;
    }
}
