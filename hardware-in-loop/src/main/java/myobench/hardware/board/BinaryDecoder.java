package myobench.hardware.board;

import java.util.Arrays;
import java.util.List;
import myobench.documents.Names;
import myobench.hardware.amplifier.CountedFrames;
import myobench.hardware.amplifier.Scale;

/** Finds the binary frames of a board file. A frame with a value that its converter cannot give is damaged. */
final class BinaryDecoder extends CountedFrames {
    /** The byte order is judged on so many samples, and doubted if the other one makes them this much smoother. */
    private static final int JUDGED_SAMPLES = 200;

    private static final double SMOOTHER = 20;

    private final FrameKeys frame;
    private final double rateHz;
    private final Scale scale;
    private final NumberType type;
    private final byte[] sync;
    private final byte[] end;
    private final int length;
    private final int period;
    private final double[] counts;
    private final double[] swappedCounts;
    private double roughness;
    private double swappedRoughness;
    private int judged;

    BinaryDecoder(FrameKeys frame, BoardKeys board, int channels) {
        super(new Framing(frame.bytes(channels), Math.max(1, frame.period()), run(frame), true));
        this.frame = frame;
        rateHz = board.requiredRateHz();
        scale = board.scale();
        type = frame.values();
        sync = FrameKeys.parse(frame.sync());
        end = FrameKeys.parse(frame.end());
        length = frame.bytes(channels);
        period = frame.period();
        counts = new double[channels];
        swappedCounts = new double[channels];
    }

    @Override
    public List<String> warnings() {
        return judged == JUDGED_SAMPLES && roughness > SMOOTHER * swappedRoughness
                ? List.of("the signal is far smoother if read as " + Names.of(type.swapped()) + "; check frame.values")
                : List.of();
    }

    @Override
    protected int counter(byte[] bytes, int from) {
        if (!holds(bytes, from, sync)
                || !holds(bytes, from + length - end.length, end)
                || !frame.sumsUp(bytes, from, counts.length)) {
            return -1;
        }
        for (int c = 0; c < counts.length; c++) {
            double count = type.read(bytes, from + place(c));
            if (!(count >= scale.lowest() && count <= scale.highest())) {
                return -1;
            }
        }
        NumberType counter = frame.counter();
        return counter == null ? 0 : (int) (counter.word(bytes, from + sync.length) % period);
    }

    @Override
    protected void deliver(byte[] bytes, Sink sink) {
        if (judged < JUDGED_SAMPLES) {
            judgeByteOrder(bytes);
        }
        Arrays.setAll(counts, c -> type.read(bytes, place(c)));
        sink.sample(counts);
    }

    @Override
    protected void skip(int frames, Sink sink) {
        sink.lost(period == 0 ? frames : frame.lostIn(frames, rateHz));
    }

    /** Bare values have nothing but their place in the stream. */
    @Override
    protected boolean locksOnZeros() {
        return markBytes(frame) == 0;
    }

    private void judgeByteOrder(byte[] bytes) {
        for (int c = 0; c < counts.length; c++) {
            double swapped = type.swapped().read(bytes, place(c));
            if (judged > 0) {
                roughness += Math.abs(type.read(bytes, place(c)) - counts[c]);
                swappedRoughness += Math.abs(swapped - swappedCounts[c]);
            }
            swappedCounts[c] = swapped;
        }
        judged++;
    }

    private int place(int channel) {
        return frame.valuesAt() + channel * type.bytes();
    }

    private static boolean holds(byte[] bytes, int from, byte[] mark) {
        return Arrays.equals(bytes, from, from + mark.length, mark, 0, mark.length);
    }

    /** Enough frames that garbage must match four bytes by chance. Without a checksum, one never shows the length. */
    private static int run(FrameKeys frame) {
        int marks = Math.max(1, markBytes(frame));
        return 1 + Math.max(frame.checksum() == null ? 2 : 1, (4 + marks - 1) / marks);
    }

    /** The bytes of a frame that can be foretold. */
    private static int markBytes(FrameKeys frame) {
        return frame.sync().size() + frame.end().size() + frame.checksumBytes() + (frame.counter() == null ? 0 : 1);
    }
}
