package myobench.plugins;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Cuts bytes of UTF-8 into lines as they arrive, in bounded memory. */
final class LineSplitter {
    private static final int LONGEST_BYTES = 8000;

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Consumer<String> handler;

    LineSplitter(Consumer<String> handler) {
        this.handler = handler;
    }

    void add(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            boolean ends = bytes[i] == '\n' || bytes[i] == '\r';
            if (!ends) {
                line.write(bytes[i]);
            }
            if (ends || line.size() == LONGEST_BYTES) {
                endLine();
            }
        }
    }

    /** Hands over the line so far, unless it is empty. */
    void endLine() {
        if (line.size() > 0) {
            handler.accept(line.toString(StandardCharsets.UTF_8));
            line.reset();
        }
    }
}
