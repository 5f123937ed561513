package myobench.plugins.controller;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import myobench.hardware.link.SerialLink;
import myobench.hardware.link.TcpLink;

/** A serial port or a TCP connection, which one signal has to itself. */
final class DeviceLink implements ControllerLink {
    private static final Map<String, Semaphore> TURNS = new ConcurrentHashMap<>();

    /** The longest that a controller which never falls quiet is ignored before a signal. */
    private static final double STALE_S = 1;

    private final Link link;
    private final Semaphore turn;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile boolean reset;

    private DeviceLink(Link link, Semaphore turn) {
        this.link = link;
        this.turn = turn;
    }

    /** Waits until no other signal is using the port or address. */
    static DeviceLink open(ControllerKeys keys) {
        String place = Objects.requireNonNull(keys.port() == null ? keys.address() : keys.port());
        Semaphore turn = TURNS.computeIfAbsent(place, unused -> new Semaphore(1, true));
        try {
            turn.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while waiting for " + place);
        }
        Link link = null;
        try {
            link = keys.baud() == null ? connect(place) : SerialLink.open(place, keys.baud());
            if (keys.ready() == null) {
                link.drain(STALE_S);
            }
            return new DeviceLink(link, turn);
        } catch (RuntimeException e) {
            try {
                if (link != null) {
                    link.close();
                }
            } finally {
                turn.release();
            }
            throw e;
        }
    }

    @Override
    public synchronized int read(byte[] into) {
        try {
            return closed.get() ? -1 : link.read(into);
        } catch (DeviceException | IllegalStateException e) {
            // An orderly close has no cause. A socket that is closed with input unread is reset instead.
            reset = e.getCause() != null;
            return -1;
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        try {
            link.write(bytes);
        } catch (DeviceException | IllegalStateException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void endInput() throws IOException {
        try {
            if (link instanceof TcpLink tcp) {
                tcp.endOutput();
            }
        } catch (DeviceException e) {
            throw new IOException(e);
        }
    }

    @Override
    public Optional<String> crash() {
        return reset ? Optional.of("broke the connection at " + link.name()) : Optional.empty();
    }

    @Override
    public String departure() {
        return "closed " + link.name() + " or stopped reading it";
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            closeBetweenReads();
        }
    }

    /** A read that outlasted its signal could take the next signal's first line. */
    private synchronized void closeBetweenReads() {
        try {
            link.close();
        } finally {
            turn.release();
        }
    }

    private static Link connect(String address) {
        InetSocketAddress parts = ControllerKeys.parseAddress(address);
        return TcpLink.open(parts.getHostString(), parts.getPort());
    }
}
