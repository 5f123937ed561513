package myobench.hardware.board;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.FrameDecoder;
import org.jspecify.annotations.Nullable;

/** A line of text for each sample. Its parts come in the order of these keys. */
record LineKeys(
        @Key(help = "The text that opens a line of samples. Other lines are passed over.") @Nullable
        String prefix,

        @Key(help = "What stands between columns. Default: commas, spaces or tabs.") @Nullable
        String separator,

        @Key(help = "The type of a first column that goes up by one with each line.") @Nullable
        NumberType counter,

        @Key(min = 4, max = WireFormat.LONGEST_PERIOD, help = "The counter goes from 0 to one less than this.")
        @Nullable
        Integer counterPeriod,

        @Key(fallback = "0", min = 0, max = 256, help = "Columns to pass over before the values.")
        int skipBefore,

        @Key(fallback = "0", min = 0, max = 256, help = "Columns to pass over after the values.")
        int skipAfter,

        @Key(help = "A checksum that ends the line, in hexadecimal after a star.") @Nullable
        Checksum checksum)
        implements WireFormat {

    /** What the columns of a line hold. */
    record Columns(int counter, double[] values) {}

    private static final Pattern ANY_SEPARATOR = Pattern.compile("[ \t,]+");
    private static final Pattern LABEL = Pattern.compile("^[A-Za-z_][\\w .()/-]*[:=] *");
    private static final Pattern CHECKSUM = Pattern.compile("\\*(\\p{XDigit}{1,8})$");

    LineKeys {
        separator = separator != null && separator.matches("(?i)tab|space|\\\\t") ? null : separator;
        if (separator != null && separator.matches(".*[\\d.+-].*")) {
            throw new BadKeyException(
                    "separator", "is " + separator + ", which can be part of a number; expected one such as \",\"");
        }
        WireFormat.period(counter, counterPeriod);
    }

    @Override
    public int period() {
        return WireFormat.period(counter, counterPeriod);
    }

    /** Null if the line is not one of numbers. A column may have a label, as in {@code emg:512}. */
    @Nullable
    Columns parse(String line) {
        String body = checked(line);
        if (body == null || (prefix != null && !body.startsWith(prefix))) {
            return null;
        }
        body = body.substring(prefix == null ? 0 : prefix.length());
        List<String> parts = Stream.of(
                        separator == null ? ANY_SEPARATOR.split(body, -1) : body.split(Pattern.quote(separator), -1))
                .map(part -> LABEL.matcher(part.strip()).replaceFirst(""))
                .filter(part -> !part.isEmpty())
                .toList();
        int first = skipBefore + (counter == null ? 0 : 1);
        if (parts.size() <= first + skipAfter
                || (counter != null && !parts.get(0).matches("-?\\d{1,18}"))) {
            return null;
        }
        double[] values = parts.subList(first, parts.size() - skipAfter).stream()
                .mapToDouble(part -> Numbers.parseDecimalComma(part).orElse(Double.NaN))
                .toArray();
        boolean sound = DoubleStream.of(values).noneMatch(Double::isNaN);
        return sound
                ? new Columns(counter == null ? 0 : Math.floorMod(Long.parseLong(parts.get(0)), period()), values)
                : null;
    }

    @Override
    public String describe(int channels) {
        int columns = channels + skipBefore + skipAfter + (counter == null ? 0 : 1);
        return "lines of " + (channels == 0 ? "numbers" : columns + (columns == 1 ? " number" : " numbers"))
                + (prefix == null ? "" : " after " + prefix)
                + (separator == null ? "" : ", with \"" + separator + "\" between")
                + (checksum == null ? "" : ", and a " + Names.of(checksum));
    }

    @Override
    public FrameDecoder decoder(BoardKeys board, int channels) {
        return new LineDecoder(this, board, channels);
    }

    @Override
    public void encode(double[] counts, long number, ByteArrayOutputStream out) {
        List<String> columns = new ArrayList<>();
        if (counter != null) {
            columns.add(Long.toString(number % period()));
        }
        columns.addAll(Collections.nCopies(skipBefore, "0"));
        DoubleStream.of(counts)
                .forEach(count ->
                        columns.add(count == (long) count ? Long.toString((long) count) : Numbers.plain(count)));
        columns.addAll(Collections.nCopies(skipAfter, "0"));
        String line = Objects.requireNonNullElse(prefix, "")
                + String.join(Objects.requireNonNullElse(separator, " "), columns);
        if (checksum != null) {
            line += "*"
                    + HexFormat.of()
                            .withUpperCase()
                            .toHexDigits(
                                    sum(checksum, line),
                                    2 * checksum.usualType().bytes());
        }
        Firmware.print(line + "\r\n", out);
    }

    /** The line without its checksum; null if that is wrong. */
    private @Nullable String checked(String line) {
        if (checksum == null) {
            return line;
        }
        Matcher sent = CHECKSUM.matcher(line);
        if (!sent.find()) {
            return null;
        }
        String body = line.substring(0, sent.start());
        return sum(checksum, body) == Long.parseLong(sent.group(1), 16) ? body : null;
    }

    /** As in NMEA 0183, a leading dollar sign does not count. */
    private static long sum(Checksum kind, String body) {
        return kind.of(body.getBytes(StandardCharsets.ISO_8859_1), body.startsWith("$") ? 1 : 0, body.length());
    }
}
