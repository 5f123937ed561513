package myobench.signals.format;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code tcp://HOST:PORT} or {@code lsl://NAME} in the place of a file. As a path, it has lost one or both slashes. */
public final class StreamAddress {
    private static final Pattern SCHEME = Pattern.compile("(?i)^(tcp|lsl):(/+|$)");

    private StreamAddress() {}

    public static boolean isOne(Path file) {
        return SCHEME.matcher(file.toString()).find();
    }

    /** A file's name or an address, as the user typed it. */
    public static String typed(Path file) {
        return restored(file.toString());
    }

    /** A text that may start with an address, such as an error about a file, with the slashes put back. */
    public static String restored(String text) {
        Matcher scheme = SCHEME.matcher(text);
        return scheme.replaceFirst(found -> found.group(1).toLowerCase(Locale.ROOT) + "://");
    }

    static RecordingFormat format(Path address) {
        return typed(address).startsWith("lsl") ? new LslFormat() : new TcpFormat();
    }
}
