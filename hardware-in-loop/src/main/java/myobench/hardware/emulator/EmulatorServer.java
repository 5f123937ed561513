package myobench.hardware.emulator;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import myobench.hardware.link.DeviceException;

/** Offers an emulator in real time: its amplifier on a pseudo-terminal or over TCP, and its generator over TCP. */
public final class EmulatorServer implements AutoCloseable {
    private static final long TICK_NS = 2_000_000;

    /** How often a quiet connection to the generator looks for a reply that had to wait. */
    private static final int REPLY_POLL_MS = 50;

    /** Beyond this, bytes that the computer has not read are lost. */
    private static final int MOST_UNREAD = 1 << 20;

    private final Emulator emulator;
    private final DevicePort terminal;
    private final ServerSocket listener;
    private final List<Socket> clients = new CopyOnWriteArrayList<>();
    private final Thread amplifier;
    private volatile boolean closing;

    public EmulatorServer(Emulator emulator) {
        this(emulator, false);
    }

    /** TCP ports are on the loopback address. */
    public EmulatorServer(Emulator emulator, boolean amplifierOverTcp) {
        terminal = amplifierOverTcp ? new LoopbackPort() : new PseudoTerminal();
        this.emulator = emulator;
        try {
            listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            terminal.close();
            throw new DeviceException("the emulated generator cannot listen on loopback: " + e.getMessage(), e);
        }
        amplifier = start("emulated amplifier", this::runAmplifier);
        start("emulated generator", this::listen);
    }

    public String port() {
        return terminal.path();
    }

    public String address() {
        return listener.getInetAddress().getHostName() + ":" + listener.getLocalPort();
    }

    /** False once the amplifier has been unplugged. */
    public boolean running() {
        return amplifier.isAlive();
    }

    /** Unplugs both devices. */
    @Override
    public void close() {
        closing = true;
        try {
            listener.close();
            for (Socket client : clients) {
                client.close();
            }
            amplifier.join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Its clock runs only while a program is attached, so that planted times count from there. */
    private void runAmplifier() {
        byte[] commands = new byte[256];
        ByteArrayOutputStream unread = new ByteArrayOutputStream();
        boolean attached = false;
        try (terminal) {
            for (long before = System.nanoTime(); !closing && !emulator.unplugged(); ) {
                LockSupport.parkNanos(TICK_NS);
                long now = System.nanoTime();
                boolean wasAttached = attached;
                attached = terminal.attached();
                if (attached && !wasAttached) {
                    emulator.portOpened();
                }
                byte[] arrived = emulator.advanceTo(emulator.nowS() + (attached ? 1e-9 * (now - before) : 0));
                before = now;
                if (unread.size() < MOST_UNREAD) {
                    unread.writeBytes(arrived);
                }
                byte[] left = attached ? terminal.write(unread.toByteArray()) : new byte[0];
                unread.reset();
                unread.writeBytes(left);
                emulator.toAmplifier(commands, terminal.read(commands));
            }
        }
    }

    private void listen() {
        try {
            while (!closing) {
                Socket client = listener.accept();
                clients.add(client);
                start("generator client", () -> serve(client));
            }
        } catch (IOException closed) {
            closing = true;
        }
    }

    private void serve(Socket client) {
        ScpiParser parser = new ScpiParser();
        byte[] buffer = new byte[1 << 16];
        try (client) {
            client.setTcpNoDelay(true);
            client.setSoTimeout(REPLY_POLL_MS);
            InputStream in = client.getInputStream();
            for (int length = read(in, buffer); length >= 0; length = read(in, buffer)) {
                client.getOutputStream().write(emulator.toGenerator(parser, buffer, length));
            }
        } catch (IOException hungUp) {
            // As on the instrument, its settings stay as they are.
        } finally {
            clients.remove(client);
        }
    }

    private static int read(InputStream in, byte[] buffer) throws IOException {
        try {
            return in.read(buffer);
        } catch (SocketTimeoutException quiet) {
            return 0;
        }
    }

    private static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
