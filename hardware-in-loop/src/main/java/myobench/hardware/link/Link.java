package myobench.hardware.link;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes to and from a device. No call waits for long, and a device that has gone is a {@link DeviceException}. */
public interface Link extends AutoCloseable {
    /** How long a read waits for its first byte. */
    double POLL_S = 0.1;

    /** The port or address, for errors. */
    String name();

    /** Reads what has arrived, and returns its length: 0 after {@link #POLL_S} of quiet. */
    int read(byte[] into);

    void write(byte[] bytes);

    /** Forgets what has arrived and is still unread. */
    default void discard() {}

    /** The clock for deadlines and arrival times. An emulated link has its own, which runs only while it is read. */
    default double nowS() {
        return System.nanoTime() * 1e-9;
    }

    @Override
    void close();

    default void send(String text) {
        write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Throws input away until it falls quiet, or for {@code longestS}. */
    default void drain(double longestS) {
        byte[] buffer = new byte[4096];
        double endS = nowS() + longestS;
        boolean quiet = false;
        while (!quiet && nowS() < endS) {
            quiet = read(buffer) == 0;
        }
    }

    /** Sends a command that ends a stream, and waits for quiet: closing a serial port drops what it has not yet sent. */
    default void sendStop(byte[] command) {
        write(command);
        drain(1);
    }

    /** Reads until the input holds a match, and returns that; nothing when {@code patienceS} pass first. */
    default Optional<String> await(Pattern reply, double patienceS) {
        byte[] buffer = new byte[1024];
        StringBuilder heard = new StringBuilder();
        double endS = nowS() + patienceS;
        for (boolean late = false; !late; ) {
            // The clock is read first, so a program that was held up still looks at what came meanwhile.
            late = nowS() > endS;
            heard.delete(0, Math.max(0, heard.length() - buffer.length));
            heard.append(new String(buffer, 0, read(buffer), StandardCharsets.ISO_8859_1));
            Matcher match = reply.matcher(heard);
            if (match.find()) {
                return Optional.of(match.group());
            }
        }
        return Optional.empty();
    }

    default DeviceException failure(String problem) {
        return new DeviceException(name() + ": " + problem);
    }

    /** The error for bytes that make no sense. A link that remembers them shows them. */
    default DeviceException misunderstood(String problem) {
        return failure(problem);
    }

    /** The error for a device that has disappeared. */
    default DeviceException gone() {
        return failure("the device has gone; check its cable, its power and any radio link");
    }
}
