package myobench.signals.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import myobench.signals.Annotation;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Writes EDF+ or BDF+ as counts and annotations arrive. The file is complete after every record, so a capture that is
 * killed loses a second at most. Closing pads the last record and marks the padding, which myobench does not read back.
 */
public final class EdfWriter implements Closeable {
    private final FileChannel out;
    private final EdfKind kind;
    private final List<EdfChannel> channels;
    private final EdfRecords cut;
    private final byte[] record;
    private final int[] latest;
    private final Deque<byte[]> waiting = new ArrayDeque<>();
    private long records;
    private int row;

    /** For a capture, which began at {@code start} if that is known. */
    public EdfWriter(Path file, EdfKind kind, double rateHz, List<EdfChannel> channels, @Nullable LocalDateTime start)
            throws IOException {
        this(file, kind, EdfRecords.open(new Layout(rateHz, channels.size())), channels, start);
    }

    EdfWriter(Path file, EdfKind kind, EdfRecords cut, List<EdfChannel> channels, @Nullable LocalDateTime start)
            throws IOException {
        this.kind = kind;
        this.channels = List.copyOf(channels);
        this.cut = cut;
        record = new byte[channels.size() * cut.samples() * kind.sampleBytes + cut.noteBytes()];
        latest = new int[channels.size()];
        out = Bytes.create(file);
        try {
            Bytes.write(out, 0, Bytes.latin(header(start)));
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    /** Appends whole samples: a count for every channel, then the next sample. Each must lie in its channel's range. */
    public void append(int[] counts) throws IOException {
        for (int first = 0; first < counts.length; first += latest.length) {
            // A full record waits for the next sample, so that the last can still take annotations.
            if (row == cut.samples()) {
                finishRecord(new byte[0]);
            }
            for (int c = 0; c < latest.length; c++) {
                EdfChannel channel = channels.get(c);
                latest[c] = counts[first + c];
                if (!channel.admits(latest[c], kind)) {
                    throw new IllegalArgumentException(
                            "the count " + latest[c] + " lies outside the range of channel " + channel.name());
                }
            }
            putLatest();
        }
    }

    /** The annotation goes into the next record with room for it. A text longer than a record holds is shortened. */
    public void annotate(Annotation note) {
        String text = note.text();
        byte[] bytes = EdfNotes.encode(note);
        while (bytes.length > cut.noteBytes() - EdfRecords.STAMP_BYTES && !text.isEmpty()) {
            text = text.substring(0, text.length() - 1);
            bytes = EdfNotes.encode(new Annotation(note.startS(), note.durationS(), text));
        }
        waiting.add(bytes);
    }

    @Override
    public void close() throws IOException {
        if (!out.isOpen()) {
            return;
        }
        try (out) {
            double endS = (records + (double) row / cut.samples()) * cut.durationS();
            while (row > 0 || !waiting.isEmpty()) {
                double paddedS = (records + 1) * cut.durationS() - endS;
                byte[] mark = row == cut.samples()
                        ? new byte[0]
                        : EdfNotes.encode(new Annotation(endS, paddedS, EdfNotes.PADDING));
                while (row < cut.samples()) {
                    putLatest();
                }
                int pending = waiting.stream().mapToInt(note -> note.length).sum();
                boolean isLast = EdfRecords.STAMP_BYTES + pending + mark.length <= cut.noteBytes();
                finishRecord(isLast ? mark : new byte[0]);
                if (!isLast && waiting.isEmpty() && mark.length > 0) {
                    // The mark did not fit, and needs one more record.
                    waiting.add(new byte[0]);
                }
            }
        }
    }

    private void putLatest() {
        for (int c = 0; c < latest.length; c++) {
            int at = (c * cut.samples() + row) * kind.sampleBytes;
            for (int b = 0; b < kind.sampleBytes; b++) {
                record[at + b] = (byte) (latest[c] >> (8 * b));
            }
        }
        row++;
    }

    private void finishRecord(byte[] mark) throws IOException {
        int notesAt = record.length - cut.noteBytes();
        Arrays.fill(record, notesAt, record.length, (byte) 0);
        ByteBuffer notes = ByteBuffer.wrap(record).position(notesAt);
        notes.put(EdfNotes.encode(new Annotation(records * cut.durationS(), 0, "")))
                .put(mark);
        while (!waiting.isEmpty() && waiting.element().length <= notes.remaining()) {
            notes.put(waiting.remove());
        }
        Bytes.write(out, headerBytes() + records * record.length, ByteBuffer.wrap(record));
        records++;
        row = 0;
        Bytes.write(out, EdfHeader.RECORDS_AT, Bytes.latin(field(records, 8)));
    }

    private int headerBytes() {
        return EdfHeader.FIXED_BYTES * (channels.size() + 2);
    }

    private String header(@Nullable LocalDateTime start) {
        String date = start == null
                ? "X"
                : DateTimeFormatter.ofPattern("dd-MMM-yyyy", Locale.US)
                        .format(start)
                        .toUpperCase(Locale.ROOT);
        List<EdfChannel> all = new ArrayList<>(channels);
        all.add(new EdfChannel(kind.annotationLabel(), "", -1, 1, kind.lowestCount(), kind.highestCount()));
        return kind.magic
                + field("X X X X", 80)
                + field("Startdate " + date + " X X myobench", 80)
                + DateTimeFormatter.ofPattern("dd.MM.yyHH.mm.ss", Locale.US)
                        .format(start == null ? EdfStart.UNKNOWN : start)
                + field(headerBytes(), 8)
                + field(kind + "+C", 44)
                + field(0, 8)
                + field(EdfChannel.text(cut.durationS()), 8)
                + field(all.size(), 4)
                + channels.stream()
                        .map(each -> field(signalLabel(each.name()), 16))
                        .collect(Collectors.joining())
                + field(kind.annotationLabel(), 16)
                + fields(all, each -> "", 80)
                + fields(all, EdfChannel::unit, 8)
                + fields(all, each -> EdfChannel.text(each.low()), 8)
                + fields(all, each -> EdfChannel.text(each.high()), 8)
                + fields(all, EdfChannel::lowCount, 8)
                + fields(all, EdfChannel::highCount, 8)
                + fields(all, each -> "", 80)
                + fields(channels, each -> cut.samples(), 8)
                + field(cut.noteBytes() / kind.sampleBytes, 8)
                + fields(all, each -> "", 32);
    }

    /** A signal must not pass for annotations, and a long name keeps the end that tells it from its neighbours. */
    private static String signalLabel(String name) {
        String label = name.length() <= 16 ? name : name.substring(0, 5) + "~" + name.substring(name.length() - 10);
        return label.replaceFirst("(?i)(?<=DF) (?=Annotations)", "_");
    }

    private static String fields(List<EdfChannel> all, Function<EdfChannel, Object> value, int width) {
        return all.stream().map(each -> field(value.apply(each), width)).collect(Collectors.joining());
    }

    /** A header holds printable ASCII alone. */
    private static String field(Object value, int width) {
        String ascii = Normalizer.normalize(value.toString().replace("\u00B0", "deg"), Normalizer.Form.NFKD)
                .replace('\u03BC', 'u')
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "_");
        return (ascii + " ".repeat(width)).substring(0, width);
    }
}
