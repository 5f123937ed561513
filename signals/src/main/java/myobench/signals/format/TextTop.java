package myobench.signals.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import myobench.documents.BadInputException;

/** The first lines of a text recording that are not empty, with their numbers. They tell how to read the rest. */
record TextTop(List<String> lines, List<Long> numbers) {
    private static final int MOST_LINES = 1200;
    private static final int MOST_CHARS = 1 << 18;

    /** A Vicon export is taken from its section Devices on. */
    static TextTop of(TextSource source) throws IOException {
        List<String> top = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        try (TextLines lines = new TextLines(source)) {
            boolean more = lines.advance();
            if (more && DeviceExports.isViconSection(lines.text())) {
                while (more && !DeviceExports.isViconDevices(lines.text())) {
                    more = lines.advance();
                }
                if (!more) {
                    throw new BadInputException(
                            source.file() + ": has no section Devices; export the analogue devices from Vicon");
                }
            }
            for (int chars = 0;
                    more && top.size() < MOST_LINES && (chars < MOST_CHARS || top.size() < 10);
                    more = lines.advance()) {
                top.add(lines.text());
                numbers.add(lines.number());
                chars += lines.text().length();
            }
        }
        return new TextTop(top, numbers);
    }
}
