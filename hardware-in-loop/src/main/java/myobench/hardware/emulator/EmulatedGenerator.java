package myobench.hardware.emulator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myobench.documents.Version;

/** A Keysight 33500B with two outputs, as far as playing arbitrary waveforms needs it. */
final class EmulatedGenerator {
    static final int OUTPUTS = 2;

    private static final Pattern ADDRESSED = Pattern.compile("(?:SOUR([12]?):|(OUTP|TRIG)([12]?))?(.*)");
    private static final int QUEUE_DEPTH = 20;

    private final GeneratorChannel[] channels = {new GeneratorChannel(), new GeneratorChannel()};
    private final Deque<String> errors = new ArrayDeque<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    /** {@code output} counts from 0. */
    double volts(int output, double timeS) {
        return channels[output].volts(timeS);
    }

    boolean on() {
        return Stream.of(channels).anyMatch(GeneratorChannel::on);
    }

    /** Carries out a command, and returns its reply, if it has one. */
    String execute(ScpiParser.Message message, double nowS) {
        try {
            switch (message.header()) {
                case "*IDN?" -> {
                    return "myobench,33500B emulator,0," + Version.NUMBER + "\n";
                }
                case "*OPC?" -> {
                    return "1\n";
                }
                case "SYST:ERR?" -> {
                    return Objects.requireNonNullElse(errors.poll(), "+0,\"No error\"") + "\n";
                }
                case "*CLS" -> errors.clear();
                case "*RST" -> Arrays.setAll(channels, output -> new GeneratorChannel());
                case "*TRG" -> Stream.of(channels).forEach(channel -> channel.trigger(nowS));
                case "FORM:BORD" ->
                    order = message.argument().startsWith("SWAP") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
                default -> {
                    return toChannel(message);
                }
            }
        } catch (GeneratorChannel.Refusal refusal) {
            boolean full = errors.size() == QUEUE_DEPTH;
            if (full) {
                errors.removeLast();
            }
            errors.add(full ? "-350,\"Error queue overflow\"" : String.valueOf(refusal.getMessage()));
        }
        return "";
    }

    private String toChannel(ScpiParser.Message message) {
        Matcher parts = ADDRESSED.matcher(message.header());
        if (!parts.matches()) {
            throw new GeneratorChannel.Refusal(GeneratorChannel.Refusal.UNDEFINED);
        }
        GeneratorChannel channel = channels["2".equals(parts.group(1)) || "2".equals(parts.group(3)) ? 1 : 0];
        String header = Objects.requireNonNullElse(parts.group(2), "") + parts.group(4);
        if (header.equals("OUTP?")) {
            return channel.on() ? "1\n" : "0\n";
        } else if (header.equals("DATA:ARB:DAC")) {
            channel.store(
                    message.argument().replace(",", "").strip(),
                    ByteBuffer.wrap(message.block()).order(order).asShortBuffer());
        } else {
            channel.execute(header, message.argument());
        }
        return "";
    }
}
