package myobench.plugins.controller;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects a controller's lines as they arrive, on a thread of its own and in bounded memory. */
final class ReplyReader {
    static final String LIMITS = "a million lines or 16 MB";

    private static final int MOST_LINES = 1_000_000;
    private static final int MOST_BYTES = 16_000_000;
    private static final int LONGEST_LINE_BYTES = 200;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}&&[^\t]]|\uFEFF");

    /** A line, and when it arrived by the wall clock. */
    record Arrival(String line, double wallS) {}

    private final @Nullable String readyLine;
    private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
    private final List<Arrival> arrivals = new ArrayList<>();
    private volatile boolean ready;
    private volatile String lastIgnored = "";
    private volatile boolean flooded;
    private volatile double endedS = Double.POSITIVE_INFINITY;

    /** With a {@code readyLine}, nothing is collected until it has come. */
    ReplyReader(ControllerLink link, @Nullable String readyLine) {
        this.readyLine = readyLine;
        ready = readyLine == null;
        WallClock.background("controller replies", () -> readAll(link));
    }

    boolean ready() {
        return ready;
    }

    /** The last line before it was ready; empty if there was none. */
    String lastIgnored() {
        return lastIgnored;
    }

    boolean flooded() {
        return flooded;
    }

    /** Whether the controller has closed its end, or flooded it. */
    boolean ended() {
        return Double.isFinite(endedS);
    }

    /** When it did, by the wall clock; infinite until then. */
    double endedS() {
        return endedS;
    }

    synchronized List<Arrival> arrivals() {
        return List.copyOf(arrivals);
    }

    private void readAll(ControllerLink link) {
        byte[] buffer = new byte[8192];
        long bytes = 0;
        try {
            for (int count = link.read(buffer); count >= 0; count = link.read(buffer)) {
                bytes += count;
                if (split(buffer, count, WallClock.nowS()) > MOST_LINES || bytes > MOST_BYTES) {
                    flooded = true;
                    return;
                }
            }
            endLine(WallClock.nowS());
        } finally {
            endedS = WallClock.nowS();
        }
    }

    /** Returns the number of lines collected so far. */
    private synchronized int split(byte[] bytes, int count, double wallS) {
        for (int i = 0; i < count; i++) {
            if (bytes[i] == '\n' || bytes[i] == '\r') {
                endLine(wallS);
            } else if (partial.size() < LONGEST_LINE_BYTES) {
                partial.write(bytes[i]);
            }
        }
        return arrivals.size();
    }

    private synchronized void endLine(double wallS) {
        String line = UNPRINTABLE
                .matcher(partial.toString(StandardCharsets.UTF_8))
                .replaceAll("")
                .strip();
        partial.reset();
        if (line.isEmpty()) {
            return;
        }
        if (line.equals(readyLine)) {
            ready = true;
        } else if (ready) {
            arrivals.add(new Arrival(line, wallS));
        } else {
            lastIgnored = line;
        }
    }
}
