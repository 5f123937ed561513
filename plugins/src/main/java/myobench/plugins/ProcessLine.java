package myobench.plugins;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import myobench.documents.Json;
import myobench.documents.Numbers;

/**
 * The pipes of a running process. Each has a thread of its own, so that nothing the program does or fails to do can
 * hold up the caller beyond the time limit.
 */
final class ProcessLine implements Line {
    /** The most that one request may bring forth, on stdout or on stderr. */
    private static final int MOST_BYTES = 16_000_000;

    private static final double GRACE_S = 2;

    private enum Kind {
        LINE,
        FLOOD,
        END
    }

    private record Event(Kind kind, String text) {}

    private final String name;
    private final double timeoutS;
    private final ProcessFamily family;
    private final ThreadFactory daemons = work -> {
        Thread thread = new Thread(work, "plug-in pipe");
        thread.setDaemon(true);
        return thread;
    };
    private final ExecutorService writer = Executors.newSingleThreadExecutor(daemons);
    private final ExecutorService readers = Executors.newFixedThreadPool(2, daemons);
    private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(2);
    private final Tail tail = new Tail();
    private final CountDownLatch tailComplete = new CountDownLatch(1);
    private final AtomicLong chatterBytes = new AtomicLong();

    ProcessLine(String name, List<String> command, Path folder, double timeoutS, Consumer<String> echo) {
        this.name = name;
        this.timeoutS = timeoutS;
        try {
            family = ProcessFamily.start(command, folder);
        } catch (IOException e) {
            throw new PluginException(name, "cannot be started: " + e.getMessage(), e);
        }
        readers.execute(this::readReplies);
        readers.execute(() -> readChatter(new LineSplitter(line -> echo.accept(name + ": " + line))));
    }

    @Override
    public String exchange(String type, Map<String, Object> request) {
        chatterBytes.set(0);
        writer.execute(() -> write(request));
        return awaitLine(type);
    }

    /** Closes its stdin, and gives it a moment to leave by itself. */
    @Override
    public void close() {
        writer.execute(() -> {
            try {
                family.head().getOutputStream().close();
            } catch (IOException e) {
                // It has gone already.
            }
        });
        writer.shutdown();
        family.exits(GRACE_S);
        family.kill();
        awaitStderr();
        readers.shutdownNow();
    }

    private String awaitLine(String asked) {
        Event event;
        try {
            event = events.poll((long) (1000 * timeoutS), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while waiting for " + name);
        }
        if (event == null) {
            throw failure("did not answer " + asked + " within " + Numbers.plain(timeoutS)
                    + " s; flush stdout after each reply, or raise timeoutS");
        }
        return switch (event.kind()) {
            case LINE -> event.text();
            case FLOOD ->
                throw failure(
                        "flooded " + event.text() + " with over " + MOST_BYTES / 1_000_000 + " MB after " + asked);
            case END ->
                throw failure((family.exits(GRACE_S)
                                ? "exited with code " + family.head().exitValue()
                                : "closed its stdout")
                        + " before it answered " + asked);
        };
    }

    @Override
    public PluginException failure(String problem) {
        family.kill();
        awaitStderr();
        return tail.brief().isEmpty()
                ? new PluginException(name, problem + ". Its stderr is empty", null)
                : new PluginException(
                        name,
                        problem + ". Its stderr ends: " + tail.brief(),
                        new IOException("stderr:\n" + tail.whole().replaceAll("[\\p{Cc}&&[^\n\t]]", " ")));
    }

    private void awaitStderr() {
        try {
            tailComplete.await((long) GRACE_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void write(Map<String, Object> request) {
        OutputStream stdin = family.head().getOutputStream();
        try (JsonGenerator json = Json.stream(stdin).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeObject(request);
            json.writeRaw('\n');
        } catch (IOException e) {
            // The program has stopped reading. What it wrote, or its silence, says why.
        }
    }

    private void readReplies() {
        try {
            Event event;
            do {
                event = nextEvent(family.head().getInputStream());
                events.put(event);
            } while (event.kind() == Kind.LINE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Event nextEvent(InputStream stdout) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = stdout.read(); next >= 0; next = stdout.read()) {
                if (next == '\n') {
                    return new Event(Kind.LINE, line.toString(StandardCharsets.UTF_8));
                }
                if (line.size() == MOST_BYTES) {
                    return new Event(Kind.FLOOD, "stdout");
                }
                line.write(next);
            }
        } catch (IOException e) {
            // A broken pipe is an end like any other.
        }
        return new Event(Kind.END, "");
    }

    private void readChatter(LineSplitter lines) {
        byte[] buffer = new byte[8192];
        try (InputStream stderr = family.head().getErrorStream()) {
            for (int count = stderr.read(buffer); count >= 0; count = stderr.read(buffer)) {
                tail.add(buffer, count);
                lines.add(buffer, count);
                if (chatterBytes.addAndGet(count) > MOST_BYTES) {
                    events.offer(new Event(Kind.FLOOD, "stderr"));
                }
            }
        } catch (IOException e) {
            // A broken pipe is an end like any other.
        } finally {
            lines.endLine();
            tailComplete.countDown();
        }
    }
}
