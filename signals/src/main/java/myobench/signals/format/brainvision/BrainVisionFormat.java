package myobench.signals.format.brainvision;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import myobench.signals.format.Columns;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.ReadOnlyFormat;

/** A text header that names a file of samples and a file of markers beside it. */
public final class BrainVisionFormat implements ReadOnlyFormat {
    private static final Pattern TITLE = Pattern.compile("(?i)\\W*Brain ?Vision [\\w -]{0,40}Header File");

    @Override
    public String name() {
        return "brainvision";
    }

    @Override
    public String summary() {
        return "Brain Products' recordings and markers, given by their .vhdr file. Read only.";
    }

    /** Zero bytes are dropped, so that a header saved as UTF-16 is known too. */
    @Override
    public boolean recognizes(byte[] head) {
        return TITLE.matcher(new String(head, StandardCharsets.ISO_8859_1).replace("\0", ""))
                .lookingAt();
    }

    @Override
    public Columns open(Path file) throws IOException {
        return Contents.open(file, contents -> new BrainVisionReader(contents).read());
    }
}
