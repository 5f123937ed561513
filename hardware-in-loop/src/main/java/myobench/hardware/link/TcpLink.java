package myobench.hardware.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;

/** A raw TCP connection whose writes, unlike a socket's, give up on a peer that has stopped reading. */
public final class TcpLink implements Link {
    private static final int PATIENCE_MS = 4000;

    private final String name;
    private final SocketChannel channel;

    private TcpLink(String name, SocketChannel channel) {
        this.name = name;
        this.channel = channel;
    }

    public static TcpLink open(String host, int port) {
        String name = host + ":" + port;
        try {
            SocketChannel channel = SocketChannel.open();
            try {
                channel.socket().connect(new InetSocketAddress(host, port), PATIENCE_MS);
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
                return new TcpLink(name, channel);
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw new DeviceException(
                    name + ": no connection (" + e.getMessage() + "); check the address, the cable, and that the"
                            + " instrument is on",
                    e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int read(byte[] into) {
        try {
            ready(SelectionKey.OP_READ, (int) (1000 * POLL_S));
            int length = channel.read(ByteBuffer.wrap(into));
            if (length < 0) {
                throw gone();
            }
            return length;
        } catch (IOException e) {
            throw gone(e);
        }
    }

    @Override
    public void write(byte[] bytes) {
        ByteBuffer left = ByteBuffer.wrap(bytes);
        try {
            while (left.hasRemaining()) {
                if (channel.write(left) == 0 && !ready(SelectionKey.OP_WRITE, PATIENCE_MS)) {
                    throw failure("takes no more data; check the instrument's display and the network");
                }
            }
        } catch (IOException e) {
            throw gone(e);
        }
    }

    @Override
    public void discard() {
        ByteBuffer unread = ByteBuffer.allocate(1 << 16);
        try {
            while (channel.read(unread) == unread.capacity()) {
                unread.clear();
            }
        } catch (IOException e) {
            throw gone(e);
        }
    }

    /** Tells the peer that nothing more will be written. It can still answer. */
    public void endOutput() {
        try {
            channel.shutdownOutput();
        } catch (IOException e) {
            throw gone(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw gone(e);
        }
    }

    private boolean ready(int operation, int patienceMs) throws IOException {
        try (Selector selector = Selector.open()) {
            channel.register(selector, operation);
            return selector.select(patienceMs) > 0;
        }
    }

    private DeviceException gone(IOException cause) {
        return new DeviceException(name + ": the connection broke; check the instrument and its cable", cause);
    }
}
