package myobench.signals.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.Names;
import myobench.signals.Annotation;
import myobench.signals.Description;
import myobench.signals.Source;

/** The European Data Format with its annotations. What it writes is scaled to each channel's own range. */
public sealed class EdfFormat implements RecordingFormat {
    private final EdfKind kind;

    /** The same with 24 bits. */
    public static final class Bdf extends EdfFormat {
        public Bdf() {
            super(EdfKind.BDF);
        }
    }

    public EdfFormat() {
        this(EdfKind.EDF);
    }

    private EdfFormat(EdfKind kind) {
        this.kind = kind;
    }

    @Override
    public String name() {
        return Names.of(kind);
    }

    @Override
    public String summary() {
        return kind + " and " + kind + "+: " + 8 * kind.sampleBytes + " bits, with names, units and annotations.";
    }

    /** A table may also start with a zero and blanks, but it has a line break before long. */
    @Override
    public boolean recognizes(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1).replace('\0', ' ');
        boolean oneLine =
                text.length() > 88 && text.chars().limit(EdfHeader.FIXED_BYTES).noneMatch(c -> c == '\n');
        boolean sized = text.length() >= EdfHeader.FIXED_BYTES
                && text.substring(184, 192).matches("\\d{3,} *");
        return text.startsWith(kind.magic) && (kind == EdfKind.BDF || oneLine || sized);
    }

    @Override
    public Columns open(Path file) throws IOException {
        return Bytes.open(file, in -> new EdfColumns(file, in, kind));
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        try (Spool spool = new Spool(source, file)) {
            Description about = source.description();
            List<Annotation> notes = source.annotations();
            List<EdfChannel> channels = IntStream.range(0, source.layout().channels())
                    .mapToObj(c ->
                            EdfChannel.spanning(about.label(c), about.units().get(c), spool.extent(c), kind))
                    .toList();
            EdfRecords cut = EdfRecords.fitting(source.layout(), spool.samples(), notes);
            try (EdfWriter out =
                    new EdfWriter(file, kind, cut, channels, source.startTime().orElse(null))) {
                notes.forEach(out::annotate);
                spool.replay((first, block) -> {
                    int[] counts = new int[block.values().length];
                    Arrays.setAll(counts, i -> channels.get(i % channels.size()).count(block.values()[i]));
                    out.append(counts);
                });
            }
        }
    }
}
