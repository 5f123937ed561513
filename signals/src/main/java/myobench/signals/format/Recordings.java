package myobench.signals.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/** Opens a recording of any known format as a stream. */
public final class Recordings {
    /** The share by which a rate may be off, and still count as the file's. */
    static final double RATE_TOLERANCE = 0.02;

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
    public static FileSource open(
            Path file, @Nullable Double rateHz, String channels, ArrayChoice array, String skipped) {
        return open(file, rateHz, channels, array, skipped, Overrides.NONE);
    }

    /** As above, with the units that the user gave. */
    public static FileSource open(
            Path file,
            @Nullable Double rateHz,
            String channels,
            ArrayChoice array,
            String skipped,
            Overrides overrides) {
        try {
            Columns whole = columns(file, rateHz, array, overrides);
            Columns columns = skipped.isBlank() ? whole : new SkippingColumns(whole, skipped, file);
            try {
                if (columns.names().isEmpty()) {
                    throw new BadInputException(
                            file + ": holds annotations but no signals; myobench inspect lists them");
                }
                int[] chosen = channels.isBlank()
                        ? columns.usual()
                        : ChannelSelection.parse(channels, columns.names(), file.toString());
                Layout layout = layout(file, rateHz(file, columns, chosen, rateHz), chosen.length);
                return new FileSource(
                        file,
                        columns,
                        chosen,
                        layout,
                        new ChannelReader(file, columns, chosen, layout.rateHz(), overrides));
            } catch (BadInputException | IOException e) {
                columns.close();
                throw e;
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** Opens a file, without choosing its channels or settling its rate. */
    public static Columns columns(Path file, @Nullable Double rateHz, ArrayChoice array, Overrides overrides)
            throws IOException {
        Columns columns = formatOf(file).open(file, array);
        try {
            columns.override(overrides, rateHz);
            return columns;
        } catch (BadInputException | IOException e) {
            columns.close();
            throw e;
        }
    }

    /** The format of a file, told by its content. */
    public static RecordingFormat formatOf(Path file) throws IOException {
        if (StreamAddress.isOne(file)) {
            return StreamAddress.format(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            Optional<RecordingFormat> found =
                    FORMATS.stream().filter(format -> format.recognizes(head)).findFirst();
            if (found.isEmpty() || found.get() instanceof TextFormat) {
                UnreadFormats.refuse(file, head);
            }
            return found.orElseThrow(() -> new BadInputException(
                    file + ": is not in a known format; expected one of " + String.join(", ", formatNames())));
        }
    }

    /** The rate of some channels of an open file. Where its times give none, the refusal says why. */
    public static double rateHz(Path file, Columns columns, int[] channels, @Nullable Double givenHz)
            throws IOException {
        Optional<String> problem = columns.timeProblem(channels);
        if (givenHz == null && problem.isPresent()) {
            throw noRate(file, problem.get());
        }
        return rateHz(file, columns.rateHz(channels), givenHz, columns.rateAdvice());
    }

    /** Settles the rate between what the file states and what the user gave. */
    private static double rateHz(Path file, OptionalDouble statedHz, @Nullable Double givenHz, String advice) {
        if (givenHz == null && statedHz.isEmpty()) {
            throw noRate(file, "the file does not state its sample rate");
        }
        double rateHz = givenHz != null ? givenHz : statedHz.getAsDouble();
        if (statedHz.isPresent() && Math.abs(statedHz.getAsDouble() / rateHz - 1) > RATE_TOLERANCE) {
            throw new BadInputException(file + ": the file's own rate is " + Numbers.rounded(statedHz.getAsDouble(), 6)
                    + " Hz, but " + Numbers.plain(rateHz) + " Hz was given" + advice);
        }
        return rateHz;
    }

    private static BadInputException noRate(Path file, String cause) {
        return new BadInputException(
                file + ": " + cause + "; give --rate HZ, or rate_hz in a manifest, or rateHz in a .data.yaml");
    }

    private static Layout layout(Path file, double rateHz, int channels) {
        try {
            return new Layout(rateHz, channels);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    /** The chosen channels of an open file. */
    public record FileSource(Path file, Columns columns, int[] chosen, Layout layout, ChannelReader reader)
            implements Source {
        public FileSource(Path file, Columns columns, int[] chosen, Layout layout) {
            this(
                    file,
                    columns,
                    chosen,
                    layout,
                    new ChannelReader(file, columns, chosen, layout.rateHz(), Overrides.NONE));
        }

        /** The same open file, read for other channels, which count from 0. */
        public FileSource choosing(int[] others) {
            return new FileSource(
                    file,
                    columns,
                    others,
                    Recordings.layout(file, layout.rateHz(), others.length),
                    reader.choosing(others));
        }

        /** What is doubtful about the file. Complete once it has been read. */
        public List<String> remarks() {
            try {
                return reader.warnings();
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }

        @Override
        public Description description() {
            return reader.description();
        }

        @Override
        public List<Annotation> annotations() {
            try {
                return columns.annotations(layout.rateHz());
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }

        @Override
        public Optional<LocalDateTime> startTime() {
            try {
                return columns.startTime();
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }

        @Override
        public @Nullable Block next() {
            try {
                return reader.read();
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }

        @Override
        public void close() {
            try (columns) {
                reader.report();
            } catch (IOException e) {
                throw BadInputException.unreadable(file, e);
            }
        }
    }
}
