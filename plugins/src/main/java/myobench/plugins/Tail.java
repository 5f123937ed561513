package myobench.plugins;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The end of what a program wrote to stderr, in bounded memory. */
public final class Tail {
    private static final int KEPT_CHARACTERS = 8000;
    private static final int BRIEF_CHARACTERS = 500;
    private static final int BRIEF_LINES = 4;

    private final StringBuilder text = new StringBuilder();

    public synchronized void add(byte[] bytes, int count) {
        text.append(new String(bytes, 0, count, StandardCharsets.UTF_8));
        text.delete(0, Math.max(0, text.length() - KEPT_CHARACTERS));
    }

    synchronized String whole() {
        return text.toString();
    }

    /** The last few lines as one, without the rows of carets in a traceback. */
    public String brief() {
        List<String> lines = whole().lines()
                .map(String::strip)
                .filter(line -> !line.matches("[\\^~]*"))
                .toList();
        String last = String.join(" | ", lines.subList(Math.max(0, lines.size() - BRIEF_LINES), lines.size()));
        return last.substring(Math.max(0, last.length() - BRIEF_CHARACTERS));
    }
}
