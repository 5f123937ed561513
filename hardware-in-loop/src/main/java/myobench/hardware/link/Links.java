package myobench.hardware.link;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;

/** Opens what a user calls a port. */
public final class Links {
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?:tcp://)?([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})/?");

    private Links() {}

    /** Whether it is {@code HOST:PORT} or {@code tcp://HOST:PORT}, and so no serial port. */
    public static boolean isAddress(String port) {
        return ADDRESS.matcher(port).matches() || port.toLowerCase(Locale.ROOT).startsWith("tcp:");
    }

    /** A TCP connection, or a serial port at this speed. */
    public static Link open(String port, int baud) {
        if (!isAddress(port)) {
            return SerialLink.open(port, baud);
        }
        Matcher parts = ADDRESS.matcher(port);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
            throw new BadInputException(port + ": expected tcp://HOST:PORT, such as tcp://localhost:5000");
        }
        return TcpLink.open(parts.group(1), Integer.parseInt(parts.group(2)));
    }
}
