package myobench.signals.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.signals.Source;

/** A PhysioNet record: a text header that names the binary files beside it. */
public final class WfdbFormat implements RecordingFormat {
    @Override
    public String name() {
        return "wfdb";
    }

    @Override
    public String summary() {
        return "PhysioNet and EMGLAB records, given by their .hea file. Read only.";
    }

    /** Zero bytes and a byte-order mark are dropped, so that a header saved as UTF-16 is known too. */
    @Override
    public boolean recognizes(byte[] head) {
        List<String> lines = new String(head, StandardCharsets.ISO_8859_1)
                .replaceAll("^[\\x80-\\xff]{2,3}|\\x00", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        return lines.size() >= 2 && WfdbHeader.begins(lines.get(0), lines.get(1));
    }

    @Override
    public Columns open(Path file) throws IOException {
        return new WfdbColumns(file, WfdbHeader.read(file));
    }

    @Override
    public void write(Source source, Path file) {
        throw new BadInputException("wfdb can be read but not written; choose another --format");
    }
}
