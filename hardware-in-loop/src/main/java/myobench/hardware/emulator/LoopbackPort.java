package myobench.hardware.emulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import myobench.hardware.link.DeviceException;
import org.jspecify.annotations.Nullable;

/** A TCP port on the loopback address, for one client at a time. */
final class LoopbackPort implements DevicePort {
    private final ServerSocketChannel listener;
    private @Nullable SocketChannel client;

    LoopbackPort() {
        try {
            listener = ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            listener.configureBlocking(false);
        } catch (IOException e) {
            throw new DeviceException("the emulated device cannot listen on loopback: " + e.getMessage(), e);
        }
    }

    @Override
    public String path() {
        return "tcp://" + listener.socket().getInetAddress().getHostName() + ":"
                + listener.socket().getLocalPort();
    }

    @Override
    public boolean attached() {
        try {
            if (client == null) {
                client = listener.accept();
                if (client != null) {
                    client.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
                }
            }
        } catch (IOException e) {
            hangUp();
        }
        return client != null;
    }

    @Override
    public int read(byte[] into) {
        int length;
        try {
            length = client == null ? 0 : client.read(ByteBuffer.wrap(into));
        } catch (IOException e) {
            length = -1;
        }
        if (length < 0) {
            hangUp();
        }
        return Math.max(0, length);
    }

    @Override
    public byte[] write(byte[] bytes) {
        try {
            return Arrays.copyOfRange(
                    bytes, client == null ? bytes.length : client.write(ByteBuffer.wrap(bytes)), bytes.length);
        } catch (IOException e) {
            // The next read takes the client's last commands, and then finds it gone.
            return new byte[0];
        }
    }

    @Override
    public void close() {
        try (listener) {
            hangUp();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void hangUp() {
        try {
            if (client != null) {
                client.close();
            }
        } catch (IOException e) {
            // It is gone either way.
        }
        client = null;
    }
}
