package myobench.hardware.board;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.hardware.amplifier.FrameDecoder;
import org.jspecify.annotations.Nullable;

/** A binary frame of one length. Its parts come in the order of these keys. */
record FrameKeys(
        @Key(help = "The bytes that open a frame, in hexadecimal.")
        List<String> sync,

        @Key(help = "The type of a number that goes up by one with each frame.") @Nullable
        NumberType counter,

        @Key(min = 4, max = WireFormat.LONGEST_PERIOD, help = "The counter goes from 0 to one less than this.")
        @Nullable
        Integer counterPeriod,

        @Key(fallback = "0", min = 0, max = 1024, help = "Bytes to pass over before the values.")
        int skipBefore,

        @Key(help = "The type of each channel's value.") NumberType values,

        @Key(fallback = "0", min = 0, max = 1024, help = "Bytes to pass over after the values.")
        int skipAfter,

        @Key(help = "A checksum of what comes before it.") @Nullable
        Checksum checksum,

        @Key(min = 0, max = 2048, help = "The first byte that it covers, from 0. Default: the one after sync.")
        @Nullable
        Integer checksumFrom,

        @Key(help = "The type that it is sent as. Default: the usual one.") @Nullable
        NumberType checksumAs,

        @Key(help = "The bytes that close a frame, in hexadecimal.")
        List<String> end)
        implements WireFormat {

    FrameKeys {
        sync = pairs("sync", sync);
        end = pairs("end", end);
        WireFormat.period(counter, counterPeriod);
        if (checksum == null && (checksumFrom != null || checksumAs != null)) {
            throw new BadKeyException("checksum", "is missing; checksumFrom and checksumAs need it");
        }
        if (checksum != null
                && checksumAs != null
                && checksumAs != checksum.usualType()
                && checksumAs != checksum.usualType().swapped()) {
            throw new BadKeyException(
                    "checksumAs",
                    "does not fit " + Names.of(checksum) + "; expected one such as " + Names.of(checksum.usualType()));
        }
    }

    @Override
    public int period() {
        return WireFormat.period(counter, counterPeriod);
    }

    int valuesAt() {
        return sync.size() + (counter == null ? 0 : counter.bytes()) + skipBefore;
    }

    int checksumAt(int channels) {
        return valuesAt() + channels * values.bytes() + skipAfter;
    }

    int checksumBytes() {
        return checksum == null ? 0 : checksum.usualType().bytes();
    }

    int bytes(int channels) {
        return checksumAt(channels) + checksumBytes() + end.size();
    }

    /** Whether the frame that starts here has the right checksum, or needs none. */
    boolean sumsUp(byte[] bytes, int from, int channels) {
        int at = from + checksumAt(channels);
        return checksum == null
                || checksum.of(bytes, from + firstSummed(), at)
                        == sentAs(checksum).word(bytes, at);
    }

    @Override
    public String describe(int channels) {
        return bytes(channels) + " bytes"
                + (sync.isEmpty() ? "" : " from " + String.join(" ", sync))
                + (end.isEmpty() ? "" : " to " + String.join(" ", end))
                + (counter == null ? "" : ", counted")
                + (checksum == null ? "" : ", with a " + Names.of(checksum));
    }

    @Override
    public FrameDecoder decoder(BoardKeys board, int channels) {
        return new BinaryDecoder(this, board, channels);
    }

    @Override
    public void encode(double[] counts, long number, ByteArrayOutputStream out) {
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.writeBytes(parse(sync));
        if (counter != null) {
            counter.write((double) (counterPeriod == null ? number : number % counterPeriod), frame);
        }
        frame.writeBytes(new byte[skipBefore]);
        for (double count : counts) {
            values.write(count, frame);
        }
        frame.writeBytes(new byte[skipAfter]);
        if (checksum != null) {
            sentAs(checksum).write((double) checksum.of(frame.toByteArray(), firstSummed(), frame.size()), frame);
        }
        frame.writeBytes(parse(end));
        out.writeBytes(frame.toByteArray());
    }

    static byte[] parse(List<String> pairs) {
        return HexFormat.of().parseHex(String.join("", pairs));
    }

    private int firstSummed() {
        return Objects.requireNonNullElse(checksumFrom, sync.size());
    }

    private NumberType sentAs(Checksum kind) {
        return Objects.requireNonNullElse(checksumAs, kind.usualType());
    }

    /** Takes {@code C7 7C}, {@code c77c} and {@code [0xC7, 0x7C]} alike, and gives two digits for each byte. */
    private static List<String> pairs(String key, List<String> typed) {
        List<String> pairs = new ArrayList<>();
        for (String word : String.join(" ", typed).toUpperCase(Locale.ROOT).split("[\\s,:-]+", -1)) {
            String digits = word.replaceFirst("^0X(?=.)", "").replaceFirst("^(?=.$)", "0");
            if (!digits.matches("(\\p{XDigit}{2}){0,32}")) {
                throw new BadKeyException(
                        key, "is " + String.join(" ", typed) + "; expected bytes in hexadecimal, such as C7 7C");
            }
            for (int i = 0; i < digits.length(); i += 2) {
                pairs.add(digits.substring(i, i + 2));
            }
        }
        return List.copyOf(pairs);
    }
}
