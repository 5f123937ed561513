package myobench.signals.format.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import myobench.signals.Source;
import myobench.signals.format.MatWriter;
import myobench.signals.format.RecordingFormat;
import myobench.signals.format.track.Contents;

/** MATLAB's file, from version 4 to 7.3. */
public final class MatFormat extends ArrayFormat {
    /** The header ends in a version, and two letters that tell the byte order. */
    private static final int HEADER_BYTES = 128;

    private final boolean exact;

    public MatFormat() {
        this(false);
    }

    private MatFormat(boolean exact) {
        this.exact = exact;
    }

    @Override
    public String name() {
        return "mat";
    }

    @Override
    public String summary() {
        return "MATLAB, versions 4 to 7.3: a matrix, trials, or the export of LabChart, BIOPAC, Delsys and others.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return version(head) > 0 || Mat4File.begins(head);
    }

    @Override
    Variable variables(Contents contents) throws IOException {
        Variable top = variables(contents, name -> true);
        EeglabSamples.attach(contents, top);
        return top;
    }

    /** Version 5 is unpacked as a whole, so there the variables that are not wanted are left out. */
    static Variable variables(Contents contents, Predicate<String> wanted) throws IOException {
        try (InputStream in = Files.newInputStream(contents.file())) {
            Value top = switch (version(in.readNBytes(HEADER_BYTES))) {
                case 1 -> Mat5Value.read(contents.file(), wanted);
                case 2 -> {
                    Hdf5Storage storage = new Hdf5Storage(contents);
                    yield new Mat73Value(storage, storage.top());
                }
                default -> Mat4File.read(contents);
            };
            return new Variable(top, ".");
        }
    }

    @Override
    boolean readLayout(Contents contents, Variable top, String variable) {
        boolean labChart = (variable.isEmpty() || variable.equals("data")) && LabChartExport.isOne(top);
        if (labChart) {
            new LabChartExport(contents, top).read();
        }
        return labChart;
    }

    @Override
    boolean hasTrialsLast() {
        return true;
    }

    @Override
    public boolean storesNaN() {
        return true;
    }

    @Override
    public RecordingFormat exact() {
        return new MatFormat(true);
    }

    @Override
    public void write(Source source, Path file) throws IOException {
        MatWriter.write(source, file, exact);
    }

    /** 1 for versions 5 to 7, 2 for 7.3, and 0 for another kind of file. */
    private static int version(byte[] head) {
        if (head.length < HEADER_BYTES) {
            return 0;
        }
        return switch (new String(head, HEADER_BYTES - 4, 4, StandardCharsets.ISO_8859_1)) {
            case "\0\1IM", "\1\0MI" -> 1;
            case "\0\2IM", "\2\0MI" -> 2;
            default -> 0;
        };
    }
}
