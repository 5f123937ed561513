package myobench.signals.format.otb;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import myobench.signals.format.Element;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.Gzip;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.Series;
import myobench.signals.format.track.Xml;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;

/** The files in a tar archive, named without their folders. They are read where they lie. */
final class Archive {
    private final Contents contents;
    private final PagedFile file;
    private final Map<String, TarArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Archive(Contents contents) throws IOException {
        this.contents = contents;
        file = Gzip.open(contents);
        try {
            TarFile tar = contents.keep(new TarFile(file.channel(), 10_240, 512, "UTF-8", true));
            for (TarArchiveEntry entry : tar.getEntries()) {
                String name = entry.getName().replaceFirst("(?s).*[/\\\\]", "");
                // macOS adds a hidden twin of each file.
                if (entry.isFile() && !name.startsWith("._")) {
                    entries.put(name, entry);
                }
            }
        } catch (IOException | RuntimeException e) {
            throw contents.error("the tar archive is damaged or cut short; copy or save it again");
        }
    }

    /** In alphabetical order, and found in any letter case. */
    Set<String> names() {
        return entries.keySet();
    }

    Xml xml(String name) throws IOException {
        return Xml.read(contents, file, entry(name).getDataOffset(), entry(name).getSize(), name);
    }

    /** A whole file as little-endian numbers. */
    Series numbers(String name, Element element) {
        TarArchiveEntry entry = entry(name);
        return file.series(
                entry.getDataOffset(),
                entry.getSize() / element.bytes,
                element.bytes,
                element,
                ByteOrder.LITTLE_ENDIAN);
    }

    /** One channel of a file that keeps the channels of a sample together. */
    Series channel(String name, Element element, int channel, int channels) {
        Series all = numbers(name, element);
        if (all.length() % channels != 0) {
            contents.warn(name + " does not hold whole samples of " + channels + " channels; its last is left out");
        }
        return all.slice(channel, all.length() / channels, channels);
    }

    private TarArchiveEntry entry(String name) {
        TarArchiveEntry entry = entries.get(name);
        if (entry == null) {
            throw contents.error("the archive has no " + name + "; save it again from OTBioLab");
        }
        return entry;
    }
}
