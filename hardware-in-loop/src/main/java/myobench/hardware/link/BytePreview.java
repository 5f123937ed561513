package myobench.hardware.link;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a person what a stretch of unknown bytes looks like: lines of text, frames of one length, or neither. */
public final class BytePreview {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final int SHOWN_BYTES = 40;
    private static final int SHOWN_CHARACTERS = 120;
    private static final int FEWEST_FRAMES = 8;
    private static final int LONGEST_FRAME = 1100;
    private static final int MOST_REPEATS_IN_FRAME = 8;

    /** The share of bytes that must fit a description. */
    private static final double NEARLY_ALL = 0.98;

    private final byte[] bytes;

    /** Frames are looked for from here, as a greeting may come before them. */
    private final int settled;

    public BytePreview(byte[] bytes) {
        this.bytes = bytes.clone();
        settled = bytes.length / 4;
    }

    public boolean isText() {
        long printable = IntStream.range(0, bytes.length)
                .filter(i -> (bytes[i] >= ' ' && bytes[i] <= '~') || "\t\r\n".indexOf(bytes[i]) >= 0)
                .count();
        return printable >= NEARLY_ALL * bytes.length;
    }

    /** The bytes in a frame, or on average in a line, if there are such. */
    public OptionalDouble bytesPerFrame() {
        if (isText()) {
            long lines = text().lines().count();
            return lines > 2 ? OptionalDouble.of((double) bytes.length / lines) : OptionalDouble.empty();
        }
        return period().stream().asDoubleStream().findFirst();
    }

    /** An excerpt, and what can be said of it. */
    public List<String> sentences() {
        if (isText()) {
            return List.of("It sends text: \"" + excerpt() + "\".");
        }
        OptionalInt found = period();
        if (found.isEmpty()) {
            return bytes.length < SHOWN_BYTES
                    ? List.of(hex(0))
                    : List.of(hex(settled), "No frame of one length repeats in them, as happens at a wrong baud rate.");
        }
        int period = found.getAsInt();
        int start = frameStart(period);
        String pattern = IntStream.range(start, start + Math.min(period, SHOWN_BYTES))
                .mapToObj(at -> steps(at, period, 0) ? HEX.toHexDigits(bytes[at]) : steps(at, period, 1) ? "++" : "..")
                .collect(Collectors.joining(" "));
        return List.of(
                hex(start),
                "They repeat every " + period + " bytes: " + pattern + (period > SHOWN_BYTES ? " and so on" : "")
                        + " (++ counts up, .. varies).");
    }

    private String hex(int from) {
        return "It sends " + HEX.formatHex(bytes, from, Math.min(bytes.length, from + SHOWN_BYTES)) + ".";
    }

    private String text() {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Three lines from the middle, or all of a short text, with escapes for what does not print. */
    private String excerpt() {
        String[] lines = text().split("(?<=\n)", -1);
        String shown = Stream.of(lines)
                .skip(Math.max(0, lines.length / 2 - 1))
                .limit(3)
                .collect(Collectors.joining());
        return shown.substring(0, Math.min(shown.length(), SHOWN_CHARACTERS))
                .replace("\r", "\\r")
                .replace("\n", "\\n")
                .replace("\t", "\\t")
                .replaceAll("[^ -~]", "?");
    }

    /**
     * The length of a frame. A quiet signal's high bytes repeat within it, so a multiple of the shortest repeat wins if it
     * shows a counter, or else more bytes that never change.
     */
    private OptionalInt period() {
        int longest = Math.min(LONGEST_FRAME, (bytes.length - settled) / FEWEST_FRAMES);
        int shortest = IntStream.rangeClosed(1, longest)
                .filter(period -> places(period, 0) > 0)
                .findFirst()
                .orElse(0);
        if (shortest == 0) {
            return OptionalInt.empty();
        }
        List<Integer> multiples = IntStream.iterate(shortest, period -> period <= longest, period -> period + shortest)
                .limit(MOST_REPEATS_IN_FRAME)
                .boxed()
                .toList();
        long constant = places(shortest, 0);
        return OptionalInt.of(Stream.concat(
                        multiples.stream().filter(period -> places(period, 1) > 0),
                        multiples.stream().filter(period -> places(period, 0) > constant * period / shortest))
                .findFirst()
                .orElse(shortest));
    }

    /** How many bytes of a frame of this length grow by {@code step}. */
    private long places(int period, int step) {
        return IntStream.range(settled, settled + period)
                .filter(at -> steps(at, period, step))
                .count();
    }

    /** A likely start: the constant bytes before a counter, or else the longest run of them. */
    private int frameStart(int period) {
        int best = settled;
        int bestScore = 0;
        for (int at = settled; at < settled + period; at++) {
            int run = 0;
            while (run < period && steps(at + run, period, 0)) {
                run++;
            }
            int score = run + (run > 0 && steps(at + run, period, 1) ? period : 0);
            if (score > bestScore) {
                best = at;
                bestScore = score;
            }
        }
        return best;
    }

    /** Whether the byte at this place grows by {@code step} from each frame to the next. */
    private boolean steps(int place, int period, int step) {
        int pairs = 0;
        int fitting = 0;
        for (int at = place; at + period < bytes.length; at += period, pairs++) {
            fitting += (byte) (bytes[at] + step) == bytes[at + period] ? 1 : 0;
        }
        return fitting >= NEARLY_ALL * pairs;
    }
}
