package myobench.signals.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** Opens a recording of any known format as a stream. */
public final class Recordings {
    private static final int HEAD_BYTES = 512;
    private static final List<RecordingFormat> FORMATS = ServiceLoader.load(RecordingFormat.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Recordings() {}

    public static List<String> formatNames() {
        return FORMATS.stream().map(RecordingFormat::name).toList();
    }

    public static RecordingFormat format(String name) {
        return FORMATS.get(formatNames().indexOf(Names.require("format", name, formatNames())));
    }

    /**
     * Opens a file, whose format is told by its content.
     *
     * @param rateHz the rate that the user gave, if any
     * @param channels a selection such as {@code 1-4,7}; empty for all
     */
    public static Source open(Path file, @Nullable Double rateHz, String channels) {
        return open(file, rateHz, channels, ArrayChoice.ANY, "");
    }

    /** As above, for one array of the file. The {@code skipped} channels keep their places, and read as zero. */
    public static Source open(Path file, @Nullable Double rateHz, String channels, ArrayChoice array, String skipped) {
        try {
            Columns whole = formatOf(file).open(file, array);
            Columns columns = skipped.isBlank() ? whole : new SkippingColumns(whole, skipped, file);
            try {
                int[] chosen = ChannelSelection.parse(channels, columns.names(), file.toString());
                return new FileSource(file, columns, chosen, layout(file, columns.rateHz(), rateHz, chosen.length));
            } catch (BadInputException e) {
                columns.close();
                throw e;
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static RecordingFormat formatOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            return FORMATS.stream()
                    .filter(format -> format.recognizes(head))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            file + ": is not in a known format; expected one of " + String.join(", ", formatNames())));
        }
    }

    private static Layout layout(Path file, OptionalDouble statedHz, @Nullable Double givenHz, int channels) {
        if (givenHz == null && statedHz.isEmpty()) {
            throw new BadInputException(
                    file + ": the file does not state its sample rate; give --rate HZ, or rate_hz in a manifest");
        }
        double rateHz = givenHz != null ? givenHz : statedHz.getAsDouble();
        if (statedHz.isPresent() && Math.abs(statedHz.getAsDouble() / rateHz - 1) > 0.02) {
            throw new BadInputException(file + ": the file's own rate is " + Numbers.rounded(statedHz.getAsDouble(), 6)
                    + " Hz, but " + Numbers.plain(rateHz) + " Hz was given");
        }
        try {
            return new Layout(rateHz, channels);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private record FileSource(Path file, Columns columns, int[] chosen, Layout layout) implements Source {
        @Override
        public @Nullable Block next() {
            try {
                return columns.read(chosen);
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }

        @Override
        public void close() {
            try {
                columns.close();
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }
    }
}
