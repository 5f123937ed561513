package myobench.signals.format.array;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;

/** An EEGLAB {@code .set} may keep its samples in a {@code .fdt} file, whose name then stands in {@code data}. */
final class EeglabSamples {
    private EeglabSamples() {}

    /** Puts those samples in the place of their file's name. They are floats, by channel, sample and epoch. */
    static void attach(Contents contents, Variable top) throws IOException {
        Variable set = top.has("eeg") ? top.get("eeg") : top;
        String name = set.get("data").text().replaceFirst("(?s).*[/\\\\]", "");
        if (!name.endsWith(".fdt") || !set.has("nbchan")) {
            return;
        }
        String own = String.valueOf(contents.file().getFileName()).replaceFirst("\\.[^.]*$", "") + ".fdt";
        Path data = contents.file().resolveSibling(own);
        if (!Files.exists(data) && name.matches("[ -~]+")) {
            data = contents.file().resolveSibling(name);
        }
        if (!Files.exists(data)) {
            throw contents.error("its samples are in " + name + "; expected that file beside it");
        }
        PagedFile file = contents.openCompanion(data);
        int channels = contents.requireChannels(set.get("nbchan").number());
        int samples = (int) set.get("pnts").number();
        int epochs = Math.max(1, (int) set.get("trials").number());
        int[] shape = epochs > 1 ? new int[] {channels, samples, epochs} : new int[] {channels, samples};
        set.get("data")
                .hold(NumberArray.dense(
                        shape,
                        true,
                        file.series(0, Long.MAX_VALUE, Float.BYTES, Element.F4, ByteOrder.LITTLE_ENDIAN),
                        false));
    }
}
