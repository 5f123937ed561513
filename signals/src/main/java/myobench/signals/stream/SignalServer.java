package myobench.signals.stream;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;

/** Serves one pass over a source to any number of TCP clients. None of them can hold up another. */
public final class SignalServer implements AutoCloseable {
    public static final int MOST_CLIENTS = 32;

    /** A write to a closed connection fails only after an earlier one has been refused. */
    private static final int KNOCKS = 3;

    private static final long KNOCK_MS = 70;
    private static final long POLL_MS = 2;
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(10);

    /** What became of a client. It is {@code complete} if it stayed to the end. */
    public record Client(long samples, long missedSamples, boolean complete) {}

    private final Layout layout;
    private final ServerSocket listener;
    private final List<Outbox> outboxes = new CopyOnWriteArrayList<>();

    /** Listens at once; with port 0, on any free one. */
    public SignalServer(Layout layout, Description about, InetSocketAddress address) {
        this.layout = layout;
        try {
            listener = new ServerSocket(address.getPort(), MOST_CLIENTS, address.getAddress());
        } catch (IOException e) {
            throw ListenAddress.refused(address, e);
        }
        byte[] greeting = Frames.greeting(layout, about);
        background(() -> accept(greeting));
    }

    /** What a client gives in place of a file. */
    public String address() {
        return "tcp://" + ListenAddress.text(listener.getInetAddress(), listener.getLocalPort());
    }

    /** Waits until so many are connected. A connection that closes at once, as a port probe does, is no client. */
    public void await(int clients) throws InterruptedException {
        List<Outbox> candidates = List.of();
        while (candidates.stream().filter(Outbox::isOpen).count() < clients) {
            Thread.sleep(POLL_MS);
            candidates = outboxes.stream().filter(Outbox::isOpen).toList();
            for (int i = 0; i < KNOCKS && candidates.size() >= clients; i++) {
                Thread.sleep(KNOCK_MS);
                for (Outbox outbox : candidates) {
                    outbox.knock();
                }
            }
            outboxes.removeIf(outbox -> !outbox.isOpen());
        }
    }

    /**
     * Sends the source to its end. A client who comes late starts where the others are.
     *
     * @param speed in multiples of real time; {@link Pace#OWN} for a source that sets its own; with 0, as fast as the
     *     fastest client reads, until none is left
     */
    public List<Client> serve(Source source, double speed) throws InterruptedException {
        Pace pace = new Pace(layout, speed);
        for (Block block = source.next();
                block != null;
                block = speed == 0 && connected() == 0 ? null : source.next()) {
            for (Block part : pace.parts(block)) {
                pace.await(part);
                while (speed == 0 && connected() > 0 && outboxes.stream().noneMatch(Outbox::hasRoom)) {
                    Thread.sleep(POLL_MS);
                }
                byte[] frame = Frames.samples(part);
                outboxes.forEach(outbox -> outbox.offer(frame, part.samples()));
            }
        }
        return drain();
    }

    /** Hangs up on whoever is left, without the end of the signal. */
    @Override
    public void close() {
        try {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            outboxes.forEach(outbox -> outbox.close(false));
        }
    }

    /** Lets the clients take what waits for them, for as long as any of them gets on. */
    private List<Client> drain() throws InterruptedException {
        List<Client> before = List.of();
        long sinceNs = System.nanoTime();
        while (connected() > 0 && System.nanoTime() - sinceNs < PATIENCE_NS) {
            outboxes.forEach(Outbox::end);
            Thread.sleep(POLL_MS);
            List<Client> now = summaries();
            sinceNs = now.equals(before) ? sinceNs : System.nanoTime();
            before = now;
        }
        return summaries();
    }

    private List<Client> summaries() {
        return outboxes.stream().map(Outbox::summary).toList();
    }

    private long connected() {
        return outboxes.stream().filter(Outbox::isOpen).count();
    }

    private void accept(byte[] greeting) {
        while (!listener.isClosed()) {
            try {
                Outbox outbox = new Outbox(listener.accept(), greeting);
                if (connected() < MOST_CLIENTS) {
                    outboxes.add(outbox);
                    background(outbox);
                } else {
                    outbox.close(false);
                }
            } catch (IOException e) {
                // The listener was closed, which ends the loop, or one client gave up before it was accepted.
            }
        }
    }

    private static void background(Runnable work) {
        Thread thread = new Thread(work, "myobench-server");
        thread.setDaemon(true);
        thread.start();
    }
}
