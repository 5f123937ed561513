package myobench.cli;

import java.io.PrintWriter;
import myobench.documents.Numbers;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that follows a capture, and is wiped at its end. */
final class CaptureProgress implements AutoCloseable {
    private static final long REFRESH_NS = 200_000_000;

    private final Layout layout;
    private final @Nullable Double plannedS;
    private final PrintWriter terminal;
    private long nextNs = System.nanoTime();
    private int width;

    /** It shows nothing until {@link #update} is called. */
    CaptureProgress(Layout layout, @Nullable Double plannedS, PrintWriter terminal) {
        this.layout = layout;
        this.plannedS = plannedS;
        this.terminal = terminal;
    }

    void update(long samples, long lostSamples) {
        if (System.nanoTime() - nextNs >= 0) {
            nextNs = System.nanoTime() + REFRESH_NS;
            show("Capturing "
                    + Numbers.fixed(samples / layout.rateHz(), 1)
                    + (plannedS == null ? " s" : " of " + Numbers.plain(plannedS) + " s") + ": " + samples
                    + " samples, " + lostSamples + " lost. Ctrl-C ends it.");
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String line) {
        terminal.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        terminal.flush();
        width = line.length();
    }
}
