package myobench.hardware.board;

import java.util.List;
import java.util.Objects;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Escapes;
import org.jspecify.annotations.Nullable;

/** The keys of a board file. */
record BoardKeys(
        @Key(fallback = "1", min = 1, max = 1, help = "The version of this file's format.")
        int format,

        @Key(help = "The name in reports.") String board,
        @Key(help = "One sentence about it.") @Nullable String description,

        @Key(min = 50, max = 100_000_000, help = "The speed of its serial port.") @Nullable
        Integer baud,

        @Key(min = 1, max = 192_000, help = "Sample rate.") @Nullable
        Double rateHz,

        @Key(min = 1, max = BoardKeys.MOST_CHANNELS, help = "The values in a frame or line.") @Nullable
        Integer channels,

        @Key(min = 2, max = 32, help = "The converter's resolution.") @Nullable
        Integer bits,

        @Key(min = -1e10, max = 1e10, help = "The count of no signal.") @Nullable
        Double zeroCount,

        @Key(min = 1e-6, max = 1e6, help = "The worth of a count at the electrodes.") @Nullable
        Double uvPerCount,

        @Key(min = 0, max = 96_000, help = "The lower and upper corner of its pass band.")
        List<Double> bandHz,

        @Key(fallback = "5000", min = 0, max = 12_000, help = "The error that its clock may have.")
        double clockLimitPpm,

        @Key(fallback = "2", min = 0, max = 60, help = "How long it may take to boot once its serial port is opened.")
        double bootS,

        @Key(help = "The text that starts the stream.") Node start,
        @Key(help = "The text that stops it.") Node stop,
        @Nullable FrameKeys frame,
        @Nullable LineKeys lines) {

    static final int MOST_CHANNELS = 256;

    /** The range of text and floats, which have no rails. */
    private static final double UNBOUNDED = 1e15;

    BoardKeys {
        if ((frame == null) == (lines == null)) {
            throw frame == null
                    ? new BadKeyException(
                            "frame",
                            "is missing; expected one such as {sync: C7 7C, values: uint16be}, or lines: {separator: \",\"}")
                    : new BadKeyException("lines", "is given beside frame; keep one");
        }
        command("start", start);
        command("stop", stop);
        if (channels == null && (frame != null || !start.isBlank())) {
            throw new BadKeyException("channels", "is missing; expected the number of values in a sample");
        }
        if (frame != null
                && bits != null
                && (!frame.values().whole() || bits > frame.values().bits())) {
            throw new BadKeyException(
                    "bits", "is " + bits + ", which does not fit values of " + Names.of(frame.values()));
        }
        if (frame != null
                && channels != null
                && Objects.requireNonNullElse(frame.checksumFrom(), 0) >= frame.checksumAt(channels)) {
            throw new BadKeyException(
                    "frame.checksumFrom", "leaves nothing to cover; expected less than " + frame.checksumAt(channels));
        }
        if (!bandHz.isEmpty() && (bandHz.size() != 2 || bandHz.get(0) >= bandHz.get(1))) {
            throw new BadKeyException("bandHz", "must be a lower and an upper corner, such as [20, 200]");
        }
    }

    static BoardKeys read(Node document) {
        BoardKeys keys = Binder.bind(document, BoardKeys.class);
        try {
            keys.scale();
        } catch (BadKeyException e) {
            throw document.locate(e);
        }
        return keys;
    }

    /** With what a bench or the command line says in place of these. */
    BoardKeys with(AmplifierSettings settings) {
        BoardOptions options = settings.options(BoardOptions.class);
        return new BoardKeys(
                format,
                board,
                description,
                options.baud() == null ? baud : options.baud(),
                settings.rateHz() == null ? rateHz : settings.rateHz(),
                channels,
                bits,
                options.zeroCount() == null ? zeroCount : options.zeroCount(),
                settings.uvPerCount() == null ? uvPerCount : settings.uvPerCount(),
                bandHz,
                clockLimitPpm,
                bootS,
                start,
                stop,
                frame,
                lines);
    }

    WireFormat wireFormat() {
        return frame != null ? frame : Objects.requireNonNull(lines);
    }

    double requiredRateHz() {
        if (rateHz == null) {
            throw new BadKeyException(
                    "rateHz",
                    "is missing, and " + board + " states none; give it, or --rate. myobench hil peek measures it");
        }
        return rateHz;
    }

    Specification.@Nullable Band band() {
        return bandHz.isEmpty() ? null : new Specification.Band(bandHz.get(0), bandHz.get(1));
    }

    Scale scale() {
        return scale(uvPerCount);
    }

    /** Counts in text have a sign only if their zero is stated as 0. */
    Scale scale(@Nullable Double worthUv) {
        if (frame == null ? bits == null : !frame.values().whole()) {
            return Scale.of(-UNBOUNDED, UNBOUNDED, Objects.requireNonNullElse(zeroCount, 0.0), false, worthUv);
        }
        double half = Math.pow(
                2, (bits != null ? bits : Objects.requireNonNull(frame).values().bits()) - 1);
        boolean signed = frame == null
                ? zeroCount != null && zeroCount == 0
                : frame.values().signed();
        double lowest = signed ? -half : 0;
        double highest = lowest + 2 * half - 1;
        // The middle of a type is no safe guess at a converter's zero, so it never goes into microvolts.
        double zero = Objects.requireNonNullElse(zeroCount, bits == null && uvPerCount != null ? 0 : lowest + half);
        if (zero < lowest || zero > highest) {
            throw new BadKeyException(
                    "zeroCount", "is " + Numbers.plain(zero) + "; expected " + (long) lowest + " to " + (long) highest);
        }
        return Scale.of(lowest, highest, zero, true, worthUv);
    }

    byte[] startCommand() {
        return command("start", start);
    }

    byte[] stopCommand() {
        return command("stop", stop);
    }

    private static byte[] command(String key, Node text) {
        return text.isBlank() ? new byte[0] : Escapes.bytes(key, text.verbatim());
    }
}
