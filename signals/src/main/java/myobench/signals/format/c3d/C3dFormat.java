package myobench.signals.format.c3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import myobench.signals.format.Columns;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.ReadOnlyFormat;

/** The file of motion capture systems, which holds EMG among its analogue channels. */
public final class C3dFormat implements ReadOnlyFormat {
    private static final int SIGNATURE = 0x50;

    @Override
    public String name() {
        return "c3d";
    }

    @Override
    public String summary() {
        return "The analogue channels and events of a motion capture, as from Vicon or Qualisys. Read only.";
    }

    /** The signature is a single letter, so the header's many unused bytes must tell it from text. */
    @Override
    public boolean recognizes(byte[] head) {
        return head.length >= C3dParameters.BLOCK_BYTES
                && head[0] != 0
                && head[1] == SIGNATURE
                && IntStream.range(0, C3dParameters.BLOCK_BYTES)
                                .filter(i -> head[i] == 0)
                                .count()
                        > 64;
    }

    @Override
    public Columns open(Path file) throws IOException {
        return Contents.open(file, contents -> new C3dReader(contents).read());
    }
}
