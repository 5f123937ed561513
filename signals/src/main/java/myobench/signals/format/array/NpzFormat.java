package myobench.signals.format.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import myobench.signals.format.track.Contents;
import myobench.signals.format.track.PagedFile;
import myobench.signals.format.track.ReadOnlyFormat;
import myobench.signals.format.track.Scratch;

/** NumPy's zip archive of named arrays. */
public final class NpzFormat extends ArrayFormat implements ReadOnlyFormat {
    private static final String EXTENSION = ".npy";
    private static final Pattern FIRST_ENTRY = Pattern.compile("(?s)PK\\x03\\x04.{26}[^\\x00]{1,200}\\.npy");

    @Override
    public String name() {
        return "npz";
    }

    @Override
    public String summary() {
        return "NumPy's archive of named arrays. Read only.";
    }

    @Override
    public boolean recognizes(byte[] head) {
        return FIRST_ENTRY
                .matcher(new String(head, StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    @Override
    Variable variables(Contents contents) throws IOException {
        Map<String, Value> arrays = new LinkedHashMap<>();
        Scratch unpacked = contents.keep(new Scratch(contents.file()));
        try (ZipFile zip = new ZipFile(contents.file().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(EXTENSION)) {
                    long start = unpacked.size();
                    try (InputStream in = zip.getInputStream(entry)) {
                        unpacked.append(in);
                    }
                    PagedFile file = unpacked.read();
                    String name = entry.getName().substring(0, entry.getName().length() - EXTENSION.length());
                    NpyHeader.read(contents.file(), file, start)
                            .ifPresent(header -> arrays.put(name, header.value(file)));
                }
            }
        } catch (ZipException | EOFException e) {
            throw damaged(contents.file(), e);
        }
        return new Variable(new Value.Structure(arrays), "/");
    }
}
