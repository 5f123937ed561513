package myobench.hardware.stimulus;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myobench.hardware.link.Link;

/** SCPI settings are not acknowledged, so each step here ends by reading the error queue. */
final class Scpi {
    private static final Pattern LINE = Pattern.compile("[^\\n]*\\n");
    private static final Pattern NO_ERROR = Pattern.compile("[-+]?0+\\s*(,.*)?");
    private static final double REPLY_S = 4;
    private static final double UPLOAD_S = 30;
    private static final int QUEUE_DEPTH = 20;

    private final Link link;

    Scpi(Link link) {
        this.link = link;
    }

    /** Sends commands, waits until they are carried out, and fails on any error. */
    void step(String... commands) {
        Stream.of(commands).forEach(command -> link.send(command + "\n"));
        ask("*OPC?", REPLY_S);
        requireNoError(String.join("; ", commands));
    }

    /** As a step, for a command that ends in a binary block. */
    void upload(String command, byte[] data) {
        String count = Integer.toString(data.length);
        link.send(command + "#" + count.length() + count);
        link.write(data);
        link.send("\n");
        ask("*OPC?", UPLOAD_S);
        requireNoError(command);
    }

    /** For a command that takes as long as the stimulus. */
    void begin(String command) {
        link.send(command + "\n");
        requireNoError(command);
    }

    private void requireNoError(String sent) {
        List<String> errors = Stream.generate(() -> ask("SYST:ERR?", REPLY_S))
                .limit(QUEUE_DEPTH)
                .takeWhile(reply -> !NO_ERROR.matcher(reply).matches())
                .toList();
        if (!errors.isEmpty()) {
            throw link.failure("the generator answers " + errors.get(0) + " to " + sent
                    + "; check that it is a Keysight 33500B with the outputs and memory that the bench names");
        }
    }

    private String ask(String query, double patienceS) {
        link.send(query + "\n");
        return link.await(LINE, patienceS)
                .orElseThrow(() -> link.failure("the generator does not answer " + query
                        + "; check the address, and that no other program is connected"))
                .strip();
    }
}
