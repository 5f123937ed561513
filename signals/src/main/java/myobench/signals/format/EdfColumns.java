package myobench.signals.format;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.signals.Annotation;
import myobench.signals.Block;
import org.jspecify.annotations.Nullable;

/**
 * Streams an EDF or BDF file at the rate of the fastest chosen signal; a slower one holds each of its samples. A gap
 * between two records holds the last sample, so that times stay those of the annotations.
 */
final class EdfColumns implements Columns {
    private static final int BLOCK_VALUES = 1 << 16;
    private static final int BUFFER_BYTES = 1 << 18;
    private static final int MOST_ANNOTATIONS = 500_000;
    private static final double LONGEST_GAP_S = 86_400;

    private final Path file;
    private final FileChannel in;
    private final EdfKind kind;
    private final EdfHeader header;
    private final long records;
    private final double originS;
    private final double lengthS;
    private boolean fillGaps;
    private byte[] buffer = new byte[0];
    private long firstBuffered;
    private double[] last = new double[0];
    private long record;
    private int row;
    private long delivered;

    EdfColumns(Path file, FileChannel in, EdfKind kind) throws IOException {
        this.file = file;
        this.in = in;
        this.kind = kind;
        header = EdfHeader.read(file, in, kind);
        records = header.recordBytes() == 0 ? 0 : (in.size() - header.bytes()) / header.recordBytes();
        if (records == 0 && !header.signals().isEmpty()) {
            throw Bytes.cutShort(file, in);
        }
        originS = records == 0 ? 0 : stampS(notes(0), 0);
        lengthS = records == 0
                ? 0
                : notes(records - 1).stream()
                        .filter(note -> note.text().equals(EdfNotes.PADDING))
                        .mapToDouble(note -> note.startS() - originS)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY);
        fillGaps = header.discontinuous();
    }

    @Override
    public List<String> names() {
        return header.signals().stream().map(EdfHeader.Signal::name).toList();
    }

    @Override
    public List<String> units() {
        return header.signals().stream().map(EdfHeader.Signal::unit).toList();
    }

    @Override
    public OptionalDouble rateHz(int[] channels) {
        return OptionalDouble.of(Double.parseDouble(Numbers.rounded(fastest(channels) / header.recordS(), 12)));
    }

    @Override
    public void skipGaps() {
        fillGaps = false;
    }

    @Override
    public List<Annotation> annotations() throws IOException {
        List<Annotation> found = new ArrayList<>();
        double dueS = 0;
        for (long r = 0; r < records && !header.notes().isEmpty(); r++) {
            List<Annotation> notes = notes(r);
            double startS = stampS(notes, originS + dueS) - originS;
            if (header.discontinuous() && header.recordS() > 0 && startS > dueS + 1e-4) {
                found.add(new Annotation(dueS, startS - dueS, "gap"));
            }
            dueS = startS + header.recordS();
            notes.stream()
                    .filter(note -> !note.text().isEmpty() && !note.text().equals(EdfNotes.PADDING))
                    .forEach(note -> found.add(new Annotation(note.startS() - originS, note.durationS(), note.text())));
            if (found.size() > MOST_ANNOTATIONS) {
                throw new BadInputException(file + ": has over " + MOST_ANNOTATIONS + " annotations, the limit");
            }
        }
        return found;
    }

    @Override
    public Optional<LocalDateTime> startTime() throws IOException {
        byte[] fixed = Bytes.read(file, in, 0, EdfHeader.FIXED_BYTES).array();
        return EdfStart.read(new String(fixed, StandardCharsets.ISO_8859_1))
                .map(start -> start.plusNanos(Math.round(1e9 * originS)));
    }

    @Override
    public List<String> remarks() throws IOException {
        List<String> remarks = new ArrayList<>();
        if (header.statedRecords() >= 0 && header.statedRecords() != records) {
            remarks.add("the header announces " + header.statedRecords() + " records, but the file holds " + records);
        }
        if (place(records) < in.size()) {
            remarks.add("the last record is cut short at byte " + in.size() + ", and is left out");
        }
        if (header.discontinuous() && records > 0 && !header.signals().isEmpty()) {
            double missingS = stampS(notes(records - 1), 0) - originS - (records - 1) * header.recordS();
            if (missingS > 1e-4) {
                remarks.add("the recording has gaps of " + Numbers.rounded(missingS, 6)
                        + " s in all; a stream holds the last sample through each");
            }
        }
        return remarks;
    }

    @Override
    public @Nullable Block read(int[] channels) throws IOException {
        int fastest = fastest(channels);
        double rateHz = fastest / header.recordS();
        int room = (int) Math.min(Math.max(1, BLOCK_VALUES / channels.length), Math.rint(lengthS * rateHz) - delivered);
        Block block = Block.zeros(Math.max(0, room), channels.length);
        int filled = 0;
        while (filled < room && record < records) {
            long missing = fillGaps && row == 0 && record > 0 ? missing(rateHz) : 0;
            int rows = (int) Math.min(room - filled, missing > 0 ? missing : fastest - row);
            if (missing > 0) {
                for (int i = 0; i < rows; i++) {
                    System.arraycopy(last, 0, block.values(), (filled + i) * last.length, last.length);
                }
            } else {
                decode(channels, fastest, rows, block, filled);
                last = block.slice(filled + rows - 1, filled + rows).values();
                row = (row + rows) % fastest;
                record += row == 0 ? 1 : 0;
            }
            filled += rows;
            delivered += rows;
        }
        return filled == 0 ? null : filled == room ? block : block.slice(0, filled);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** The samples that are missing ahead of the current record. */
    private long missing(double rateHz) throws IOException {
        double dueS = delivered / rateHz;
        double gapS = stampS(notes(record), originS + dueS) - originS - dueS;
        if (gapS > LONGEST_GAP_S) {
            throw new BadInputException(file + ": at byte " + place(record) + ", a record follows a gap of "
                    + Numbers.rounded(gapS, 6) + " s; expected a day at most");
        }
        return Math.round(gapS * rateHz);
    }

    private void decode(int[] channels, int fastest, int rows, Block block, int firstRow) throws IOException {
        int size = header.recordBytes();
        if (record >= firstBuffered + buffer.length / size) {
            int count = (int) Math.min(Math.max(1, BUFFER_BYTES / size), records - record);
            buffer = Bytes.read(file, in, place(record), count * size).array();
            firstBuffered = record;
        }
        int width = kind.sampleBytes;
        for (int c = 0; c < channels.length; c++) {
            EdfHeader.Signal signal = header.signals().get(channels[c]);
            int start = (int) (record - firstBuffered) * size + signal.offset();
            for (int i = 0; i < rows; i++) {
                int sample =
                        signal.samples() == fastest ? row + i : (int) ((long) (row + i) * signal.samples() / fastest);
                int at = start + width * sample;
                int count = width == 2
                        ? (buffer[at] & 0xFF) | (buffer[at + 1] << 8)
                        : (buffer[at] & 0xFF) | ((buffer[at + 1] & 0xFF) << 8) | (buffer[at + 2] << 16);
                block.values()[(firstRow + i) * channels.length + c] = count * signal.gain() + signal.zero();
            }
        }
    }

    private int fastest(int[] channels) {
        return Arrays.stream(channels)
                .map(c -> header.signals().get(c).samples())
                .max()
                .orElse(1);
    }

    private long place(long index) {
        return header.bytes() + index * header.recordBytes();
    }

    private List<Annotation> notes(long index) throws IOException {
        List<Annotation> notes = new ArrayList<>();
        for (EdfHeader.Signal signal : header.notes()) {
            long at = place(index) + signal.offset();
            notes.addAll(EdfNotes.decode(
                    Bytes.read(file, in, at, signal.samples() * kind.sampleBytes)
                            .array(),
                    file,
                    at));
        }
        return notes;
    }

    /** A record begins with an empty annotation at its own start. */
    private static double stampS(List<Annotation> notes, double fallbackS) {
        return notes.isEmpty() || !notes.get(0).text().isEmpty()
                ? fallbackS
                : notes.get(0).startS();
    }
}
