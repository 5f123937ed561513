package myobench.hardware.emulator;

import static java.util.Map.entry;

import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.hardware.emulator.GeneratorChannel.Parameter;
import myobench.hardware.emulator.ScpiControl.Bounded;
import myobench.hardware.emulator.ScpiControl.Choice;

/** A Keysight 33500B, as far as playing arbitrary waveforms needs it. */
final class EmulatedKeysight extends EmulatedGenerator {
    private static final Map<String, ScpiControl> CONTROLS = Map.ofEntries(
            entry("OUTP", new Choice(Parameter.ON, "1|ON", "0|OFF")),
            entry("OUTP:LOAD", new Choice(Parameter.HIGH_IMPEDANCE, "9.9E37|INF.*", "50")),
            entry("OUTP:POL", new Choice(Parameter.INVERTED, "INV|INVERTED", "NORM|NORMAL")),
            entry("AM", new Choice(Parameter.MODULATED, "1|ON", "0|OFF")),
            entry("FUNC", new Choice(Parameter.ARBITRARY, "ARB|ARBITRARY", "SIN|.+")),
            entry("FUNC:ARB:SRAT", new Bounded(Parameter.RATE_HZ, 1e-6, 250e6)),
            entry("FUNC:ARB:FILT", new Choice(Parameter.FILTERED, "NORM|NORMAL", "STEP|OFF")),
            entry("VOLT:UNIT", new Choice(Parameter.SPAN_IS_RMS, "VRMS", "VPP")),
            entry("VOLT", new Bounded(Parameter.SPAN_V, 0.01, 10)),
            entry("VOLT:OFFS", new Bounded(Parameter.OFFSET_V, -4.995, 4.995)),
            entry("BURS", new Choice(Parameter.BURST, "1|ON", "0|OFF")),
            entry("BURS:MODE", new Choice(Parameter.GATED, "GAT|GATED", "TRIG|TRIGGERED")),
            entry("BURS:NCYC", new Bounded(Parameter.CYCLES, 1, 1e8)),
            entry("BURS:PHAS", new Bounded(Parameter.PHASE_DEG, -360, 360)),
            entry("TRIG:DEL", new Bounded(Parameter.DELAY_S, 0, 1000)),
            entry("TRIG:SOUR", new Choice(Parameter.TRIGGERED_BY_COMMAND, "BUS", "IMM|IMMEDIATE|EXT.*")));

    private final List<Map<String, double[]>> stored = List.of(new HashMap<>(), new HashMap<>());
    private final String[] selected = {"", ""};
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    EmulatedKeysight() {
        super("33500B");
    }

    @Override
    void reset() {
        super.reset();
        stored.forEach(Map::clear);
        order = ByteOrder.BIG_ENDIAN;
    }

    @Override
    String executeOwn(ScpiParser.Message message, double nowS) {
        int output = channels.indexOf(addressed(message));
        String name = message.argument().replaceAll("[,\"]", "").strip();
        switch (command(message)) {
            case "*TRG" -> channels.forEach(channel -> channel.trigger(nowS));
            case "ABOR" -> channels.forEach(GeneratorChannel::abort);
            case "FORM:BORD" -> order = name.startsWith("SWAP") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            case "DATA:VOL:CLE" -> stored.get(output).clear();
            case "DATA:ARB:DAC" -> store(output, name, message.block());
            case "FUNC:ARB" -> select(output, name);
            case "FUNC:ARB?" -> {
                return '"' + selected[output] + '"';
            }
            default -> {
                return control(CONTROLS, message);
            }
        }
        return "";
    }

    private void store(int output, String name, byte[] block) {
        double[] points = points(block, order, 8, 1_000_000, code -> code / (double) Short.MAX_VALUE);
        if (stored.get(output).putIfAbsent(name, points) != null) {
            throw new ScpiError("+786,\"Specified arb waveform already exists\"");
        }
    }

    private void select(int output, String name) {
        double[] points = stored.get(output).get(name);
        if (points == null) {
            throw new ScpiError(ScpiError.ILLEGAL);
        }
        selected[output] = name;
        channels.get(output).abort();
        channels.get(output).select(points);
        channels.get(output).set(Parameter.POINT_BY_POINT, 1);
    }
}
