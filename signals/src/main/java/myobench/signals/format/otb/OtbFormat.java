package myobench.signals.format.otb;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.Columns;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Gzip;
import myobench.signals.format.track.ReadOnlyFormat;

/** OT Bioelettronica's {@code .otb+} and {@code .otb4}: tar archives of samples and of the XML that describes them. */
public final class OtbFormat implements ReadOnlyFormat {
    /** A name that ends in a zero byte, then mode, owner, group, size, time and checksum in octal. */
    private static final Pattern TAR = Pattern.compile("(?s)[^\\x00].{98}\\x00[0-7 \\x00]{48}[0-7 ]{6}");

    @Override
    public String name() {
        return "otb";
    }

    @Override
    public String summary() {
        return "OT Bioelettronica's .otb+ and .otb4 archives. Read only.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return TAR.matcher(new String(Gzip.unpackedHead(head), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    @Override
    public Columns open(Path file) throws IOException {
        return open(file, ArrayChoice.ANY);
    }

    /** The variable names one of several recordings in an {@code .otb+}. */
    @Override
    public Columns open(Path file, ArrayChoice choice) throws IOException {
        choice.requireNoOrientation(file, name());
        return Contents.open(file, contents -> {
            Archive archive = new Archive(contents);
            if (!archive.names().contains(Otb4.TRACKS)) {
                OtbPlus.read(contents, archive, choice.variable());
            } else if (choice.variable().isEmpty()) {
                Otb4.read(contents, archive);
            } else {
                throw contents.error("is an .otb4, whose tracks are all read; use --channels for --variable");
            }
        });
    }
}
