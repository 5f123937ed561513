package myobench.signals.stream;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;

/** The value of {@code --listen}: where a server waits for its clients. */
public final class ListenAddress {
    /** Matches a host name, an IPv4 address or an IPv6 address in brackets, as one group. */
    public static final String HOST = "(\\[[\\w:.%]+]|[\\w.-]+)";

    private static final Pattern PLACE = Pattern.compile("(?:" + HOST + ":)?(\\d{1,5})");

    private ListenAddress() {}

    /** Reads {@code PORT} or {@code HOST:PORT}. Without a host, only this machine can connect. */
    public static InetSocketAddress parse(String typed) {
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

    /** {@code HOST:PORT}, as a client writes it. */
    public static String text(InetAddress address, int port) {
        String host = address.getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    /** The failure of a server that could not take its port. */
    public static UncheckedIOException refused(InetSocketAddress address, IOException cause) {
        return new UncheckedIOException(
                "cannot listen on port " + address.getPort() + " of " + address.getHostString() + ": "
                        + cause.getMessage() + "; choose another with --listen",
                cause);
    }
}
