package myobench.plugins.controller;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Numbers;
import myobench.signals.Segment;
import org.jspecify.annotations.Nullable;

/** The keys of a controller's file. */
record ControllerKeys(
        @Key(fallback = "1", min = 1, max = 1, help = "The version of this file's format, and of the protocol.")
        int format,

        @Key(help = "The name in reports.") String controller,

        @Key(help = "A program and its arguments, run in the folder of this file.")
        List<String> command,

        @Key(help = "A serial port, or emulated.") @Nullable String port,

        @Key(min = 50, max = 100_000_000, help = "The speed of the serial port.") @Nullable
        Integer baud,

        @Key(help = "HOST:PORT of a TCP server.") @Nullable String address,

        @Key(fallback = "real-time", help = "Seconds of signal in a second of the wall clock.")
        String pace,

        @Key(help = "The line after which a signal starts.") @Nullable
        String ready,

        @Key(help = "The label that each line stands for.") Map<String, String> commands,

        @Key(help = "What it does at the end of its input. Default: stays on a port, else closes.") @Nullable
        AtEnd atEnd,

        @Key(fallback = "10", min = 0.1, max = 3600, help = "How long it may take to get ready, or to catch up.")
        double timeoutS) {

    /** Only a controller that closes shows how much of its input was still waiting in buffers. */
    enum AtEnd {
        CLOSES,
        STAYS
    }

    private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})");
    private static final double SLOWEST_PACE = 0.01;
    private static final double FASTEST_PACE = 1000;

    ControllerKeys {
        if (command.isEmpty() && port == null && address == null) {
            throw new BadKeyException(
                    "command", "is missing; expected a list, such as [python3, mine.py], or port and baud, or address");
        }
        if (port != null && !command.isEmpty()) {
            throw new BadKeyException("port", "is given beside command; keep one");
        }
        if (address != null && (port != null || !command.isEmpty())) {
            throw new BadKeyException(
                    "address", "is given beside " + (port == null ? "command" : "port") + "; keep one");
        }
        if ((port == null) != (baud == null) && !isEmulated(port)) {
            throw new BadKeyException(
                    "baud", port == null ? "is only for a port" : "is missing; expected one such as 115200", "port");
        }
        if (address != null) {
            parseAddress(address);
        }
        parsePace(pace);
        if (ready != null && commands.containsKey(ready)) {
            throw new BadKeyException("ready", "is also one of commands; expected a line of its own");
        }
        if (port != null && atEnd == AtEnd.CLOSES) {
            throw new BadKeyException("atEnd", "is closes, but a serial port has no end of input; leave it out");
        }
        if (atEnd == null) {
            atEnd = port == null ? AtEnd.CLOSES : AtEnd.STAYS;
        }
    }

    /** Whether it stands for the controller of an emulated bench. */
    boolean emulated() {
        return isEmulated(port);
    }

    private static boolean isEmulated(@Nullable String port) {
        return "emulated".equalsIgnoreCase(port);
    }

    double paceFactor() {
        return parsePace(pace);
    }

    /** The label that a line stands for. */
    String label(String line) {
        return Segment.canonical(commands.getOrDefault(line, line));
    }

    static InetSocketAddress parseAddress(String address) {
        Matcher parts = ADDRESS.matcher(address);
        int number = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (number < 1 || number > 0xFFFF) {
            throw new BadKeyException("address", "is " + address + "; expected HOST:PORT, such as localhost:5000");
        }
        return InetSocketAddress.createUnresolved(parts.group(1), number);
    }

    private static double parsePace(String pace) {
        double factor =
                pace.matches("(?i)real[-_ ]?time") ? 1 : Numbers.parse(pace).orElse(0);
        if (factor < SLOWEST_PACE || factor > FASTEST_PACE) {
            throw new BadKeyException(
                    "pace",
                    "is " + pace + "; expected real-time, or a factor from " + Numbers.plain(SLOWEST_PACE) + " to "
                            + Numbers.plain(FASTEST_PACE));
        }
        return factor;
    }
}
