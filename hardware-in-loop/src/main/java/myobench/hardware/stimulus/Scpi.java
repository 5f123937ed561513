package myobench.hardware.stimulus;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;

/** Talks SCPI, the text protocol of laboratory instruments. It acknowledges no command, so each is followed by a query. */
record Scpi(Link link) {
    private static final Pattern LINE = Pattern.compile("\\S[^\\n]*\\n");
    private static final Pattern NO_ERROR = Pattern.compile("[-+]?0+\\s*(,.*)?");
    private static final double REPLY_S = 4;

    /** For an upload or a reset. */
    private static final double SLOW_REPLY_S = 30;

    /** Sends a command, and does not wait. */
    void send(String command) {
        link.send(command + "\n");
    }

    String ask(String query) {
        return ask(query, REPLY_S);
    }

    /** Sends a command, and waits until it is carried out. */
    void complete(String command) {
        send(command);
        ask("*OPC?");
    }

    /** As {@link #complete}, and fails if the generator's error queue has an entry then. */
    void execute(String command) {
        complete(command);
        requireNoError(command);
    }

    void reset() {
        send("*RST");
        ask("*OPC?", SLOW_REPLY_S);
    }

    /** Sends a command that ends in bare bytes, and waits until it is carried out. */
    void upload(String command, byte[] data) {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        message.writeBytes(command.getBytes(StandardCharsets.US_ASCII));
        message.writeBytes(data);
        message.write('\n');
        link.write(message.toByteArray());
        ask("*OPC?", SLOW_REPLY_S);
    }

    /** As {@link #execute}, for a command that ends in a block of IEEE 488.2, which states its own length. */
    void uploadBlock(String command, byte[] data) {
        String count = Integer.toString(data.length);
        upload(command + "#" + count.length() + count, data);
        requireNoError(command);
    }

    /** Makes all the settings before it reads any back, as a later one can undo an earlier one. */
    void apply(List<Setting> settings) {
        settings.forEach(each -> execute(each.name() + " " + each.value()));
        settings.forEach(this::confirm);
    }

    void confirm(Setting setting) {
        String answer = ask(setting.name() + "?");
        if (!setting.confirmedBy().test(answer)) {
            throw notKept(setting.name() + " " + setting.value(), answer);
        }
    }

    DeviceException notKept(String command, String answer) {
        return link.failure("the generator was told " + command + ", but reports " + answer
                + "; check its display, and that its model and firmware offer this setting");
    }

    void requireNoError(String sent) {
        String entry = ask("SYST:ERR?");
        if (!NO_ERROR.matcher(entry).matches()) {
            throw link.failure("the generator answers " + entry + " to " + sent
                    + "; check that it plays arbitrary waveforms, with the outputs and memory that the bench names");
        }
    }

    private String ask(String query, double patienceS) {
        send(query);
        return link.await(LINE, patienceS)
                .orElseThrow(() -> link.failure("the generator does not answer " + query
                        + "; check the address, and that no other program is connected"))
                .strip();
    }
}
