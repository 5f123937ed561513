package myobench.signals.stream;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;

/** Serves one pass over a source to any number of TCP clients. None of them can hold up another. */
public final class SignalServer implements AutoCloseable {
    public static final int MOST_CLIENTS = 32;

    /** Matches a host name, an IPv4 address or an IPv6 address in brackets, as one group. */
    public static final String HOST = "(\\[[\\w:.%]+]|[\\w.-]+)";

    private static final Pattern PLACE = Pattern.compile("(?:" + HOST + ":)?(\\d{1,5})");
    private static final double FRAME_S = 0.02;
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
            throw new UncheckedIOException(
                    "cannot listen on port " + address.getPort() + " of " + address.getHostString() + ": "
                            + e.getMessage() + "; choose another with --listen",
                    e);
        }
        byte[] greeting = Frames.greeting(layout, about);
        background(() -> accept(greeting));
    }

    /** Reads {@code PORT} or {@code HOST:PORT}. Without a host, only this machine can connect. */
    public static InetSocketAddress place(String typed) {
        Matcher parts = PLACE.matcher(typed.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
            throw new BadInputException("--listen is \"" + typed + "\"; expected a port from 0 to 65535, or HOST:PORT");
        }
        InetSocketAddress address = new InetSocketAddress(
                Objects.requireNonNullElse(parts.group(1), "127.0.0.1"), Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new BadInputException(
                    "--listen names the unknown host " + parts.group(1) + "; expected an address of this machine");
        }
        return address;
    }

    /** What a client gives in place of a file. */
    public String address() {
        String host = listener.getInetAddress().getHostAddress();
        return "tcp://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + listener.getLocalPort();
    }

    /** Waits until so many are connected. */
    public void await(int clients) throws InterruptedException {
        while (connected() < clients) {
            Thread.sleep(POLL_MS);
        }
    }

    /**
     * Sends the source to its end. A client who comes late starts where the others are.
     *
     * @param speed in multiples of real time; infinite for a source that sets its own pace; with 0, as fast as the
     *     fastest client reads, until none is left
     */
    public List<Client> serve(Source source, double speed) throws InterruptedException {
        int most = Frames.LARGEST_BYTES / 8 / Double.BYTES / layout.channels();
        int step = speed == 0 ? most : (int) Math.max(1, Math.min(most, FRAME_S * speed * layout.rateHz()));
        long startNs = System.nanoTime();
        long samples = 0;
        for (Block block = source.next();
                block != null;
                block = speed == 0 && connected() == 0 ? null : source.next()) {
            for (int from = 0; from < block.samples(); from += step) {
                Block part = block.slice(from, Math.min(block.samples(), from + step));
                samples += part.samples();
                if (speed > 0) {
                    TimeUnit.NANOSECONDS.sleep(
                            startNs + (long) (1e9 * samples / layout.rateHz() / speed) - System.nanoTime());
                }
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
