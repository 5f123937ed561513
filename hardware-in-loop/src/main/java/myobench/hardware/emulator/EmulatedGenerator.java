package myobench.hardware.emulator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myobench.documents.Version;
import myobench.hardware.emulator.GeneratorChannel.Parameter;
import myobench.hardware.stimulus.GeneratorModel;

/** What the emulated generators share: two outputs, an error queue, and the common commands of IEEE 488.2. */
abstract class EmulatedGenerator {
    static final int OUTPUTS = 2;

    private static final int QUEUE_DEPTH = 20;

    final List<GeneratorChannel> channels = List.of(new GeneratorChannel(), new GeneratorChannel());

    private final String model;
    private final Deque<String> errors = new ArrayDeque<>();

    EmulatedGenerator(String model) {
        this.model = model;
    }

    static EmulatedGenerator of(GeneratorModel model, Faults faults) {
        EmulatedGenerator generator = switch (model) {
            case KEYSIGHT_33500B -> new EmulatedKeysight();
            case RIGOL_DG1000Z -> new EmulatedRigol();
            case SIGLENT_SDG2000X -> new EmulatedSiglent();
        };
        if (faults.frontPanel() == Faults.FrontPanel.USED) {
            generator.channels.forEach(GeneratorChannel::useFrontPanel);
            generator.errors.add(ScpiError.UNDEFINED);
        }
        return generator;
    }

    /** {@code output} counts from 0. */
    final double volts(int output, double timeS) {
        return channels.get(output).volts(timeS);
    }

    final boolean on() {
        return channels.stream().anyMatch(channel -> channel.is(Parameter.ON));
    }

    /**
     * Whether this command has to wait. Keysight states that *OPC? is answered only once a burst is over. The other
     * makers state nothing, so their emulators assume the same.
     */
    final boolean holdsBack(ScpiParser.Message message, double nowS) {
        return message.header().equals("*OPC?") && channels.stream().anyMatch(channel -> channel.bursting(nowS));
    }

    /** Carries out a command, and returns its reply, if it has one. */
    final String execute(ScpiParser.Message message, double nowS) {
        try {
            String reply = "";
            switch (message.header()) {
                case "*IDN?" -> reply = "myobench," + model + " emulator,0," + Version.NUMBER;
                case "*OPC?" -> reply = "1";
                case "SYST:ERR?" -> reply = Objects.requireNonNullElse(errors.poll(), "+0,\"No error\"");
                case "*CLS" -> errors.clear();
                case "*RST" -> reset();
                default -> reply = executeOwn(message, nowS);
            }
            return reply.isEmpty() ? "" : reply + "\n";
        } catch (ScpiError error) {
            boolean full = errors.size() == QUEUE_DEPTH;
            if (full) {
                errors.removeLast();
            }
            errors.add(full ? "-350,\"Error queue overflow\"" : String.valueOf(error.getMessage()));
            return "";
        }
    }

    /** As {@link #execute}, for a command of this make alone. The reply has no line end. */
    abstract String executeOwn(ScpiParser.Message message, double nowS);

    void reset() {
        channels.forEach(GeneratorChannel::reset);
    }

    /** The channel whose number a header has, as in SOUR2:VOLT. With none it is the first. */
    final GeneratorChannel addressed(ScpiParser.Message message) {
        return channels.get(message.header().matches("(SOUR|OUTP|TRIG|C)2\\b.*") ? 1 : 0);
    }

    /** The header without its channel's number, and without the parts that SCPI lets one leave out. */
    static String command(ScpiParser.Message message) {
        return message.header()
                .replaceFirst("^(SOUR[12]?:(TRAC:)?|(OUTP|TRIG)[12])", "$3")
                .replaceFirst(":(STAT|IMM)(\\??)$", "$2");
    }

    /** Sets a parameter, or answers the query for it. */
    final String control(Map<String, ScpiControl> controls, ScpiParser.Message message) {
        ScpiControl control = controls.get(command(message).replaceFirst("\\?$", ""));
        if (control == null) {
            throw new ScpiError(ScpiError.UNDEFINED);
        } else if (message.header().endsWith("?")) {
            return control.get(addressed(message));
        }
        control.set(addressed(message), message.argument());
        return "";
    }

    /** The points of a block of 16-bit codes, which must number between {@code fewest} and {@code most}. */
    static double[] points(byte[] block, ByteOrder order, int fewest, int most, IntToDoubleFunction share) {
        ShortBuffer codes = ByteBuffer.wrap(block).order(order).asShortBuffer();
        if (codes.remaining() < fewest || codes.remaining() > most) {
            throw new ScpiError(ScpiError.OUT_OF_RANGE);
        }
        return IntStream.range(0, codes.remaining())
                .map(codes::get)
                .mapToDouble(share)
                .toArray();
    }
}
