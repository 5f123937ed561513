package myobench.plugins.controller;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import myobench.documents.Numbers;
import org.jspecify.annotations.Nullable;

/** Collects a controller's lines as they arrive, in bounded memory. */
final class ReplyReader {
    private static final String LIMITS = "a million lines or 16 MB";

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

    /** The last line before it was ready; empty if there was none. */
    private volatile String lastIgnored = "";

    private volatile boolean flooded;
    private volatile double endedS = Double.POSITIVE_INFINITY;

    /** With a {@code readyLine}, nothing is collected until it has come. */
    ReplyReader(@Nullable String readyLine) {
        this.readyLine = readyLine;
        ready = readyLine == null;
    }

    /** One that reads this link on a thread of its own. */
    static ReplyReader reading(ControllerLink link, @Nullable String readyLine) {
        ReplyReader reader = new ReplyReader(readyLine);
        WallClock.background("controller replies", () -> reader.readAll(link));
        return reader;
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

    /** Those since the last call. */
    synchronized List<Arrival> takeArrivals() {
        List<Arrival> taken = arrivals();
        arrivals.clear();
        return taken;
    }

    /** Waits for the ready line, and says what went wrong if it does not come. {@code ending} tells how the link ended. */
    Optional<String> awaitReady(double timeoutS, Supplier<String> ending) {
        WallClock.await(() -> ready || ended(), timeoutS);
        if (ready) {
            return Optional.empty();
        }
        String heard = lastIgnored.isEmpty() ? "" : " (its last line was \"" + lastIgnored + "\")";
        return Optional.of(
                ended()
                        ? ending.get() + " before it said " + readyLine + heard
                        : "did not say " + readyLine + " within " + Numbers.plain(timeoutS) + " s" + heard
                                + "; flush each line, or raise timeoutS");
    }

    /** How the controller ended, if it has not ended well. */
    Optional<String> crash(ControllerLink link) {
        return flooded ? Optional.of("flooded its output with over " + LIMITS) : link.crash();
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
    synchronized int split(byte[] bytes, int count, double wallS) {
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
