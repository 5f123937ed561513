package myobench.hardware.emulator;

import static java.util.Map.entry;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import myobench.hardware.emulator.GeneratorChannel.Parameter;
import myobench.hardware.emulator.ScpiControl.Bounded;
import myobench.hardware.emulator.ScpiControl.Choice;

/** A Rigol DG1022Z, as far as playing arbitrary waveforms needs it. */
final class EmulatedRigol extends EmulatedGenerator {
    private static final int HIGHEST_CODE = 16_383;
    private static final int MOST_POINTS = 2 << 20;
    private static final Map<String, ScpiControl> CONTROLS = Map.ofEntries(
            entry("OUTP", new Choice(Parameter.ON, "ON|1", "OFF|0")),
            entry("OUTP:LOAD", new Choice(Parameter.HIGH_IMPEDANCE, "9.900000E37|INF.*", "50")),
            entry("OUTP:POL", new Choice(Parameter.INVERTED, "INVERTED|INV", "NORMAL|NORM")),
            entry("MOD", new Choice(Parameter.MODULATED, "ON|1", "OFF|0")),
            entry("FUNC", new Choice(Parameter.ARBITRARY, "USER", "SIN|.+")),
            entry("FUNC:ARB:MODE", new Choice(Parameter.POINT_BY_POINT, "SRATE|SRAT", "FREQ")),
            entry("FUNC:ARB:SRAT", new Bounded(Parameter.RATE_HZ, 1e-6, 60e6)),
            entry("VOLT:UNIT", new Choice(Parameter.SPAN_IS_RMS, "VRMS", "VPP")),
            entry("VOLT", new Bounded(Parameter.SPAN_V, 0.002, 20)),
            entry("VOLT:OFFS", new Bounded(Parameter.OFFSET_V, -10, 10)),
            entry("BURS", new Choice(Parameter.BURST, "ON|1", "OFF|0")),
            entry("BURS:MODE", new Choice(Parameter.GATED, "GAT|GATED", "TRIG|TRIGGERED")),
            entry("BURS:NCYC", new Bounded(Parameter.CYCLES, 1, 1e6)),
            entry("BURS:PHAS", new Bounded(Parameter.PHASE_DEG, 0, 360)),
            entry("BURS:TDEL", new Bounded(Parameter.DELAY_S, 0, 100)),
            entry("BURS:TRIG:SOUR", new Choice(Parameter.TRIGGERED_BY_COMMAND, "MAN|MANUAL", "INT|INTERNAL|EXT.*")));

    private final List<double[]> blocks = new ArrayList<>();

    EmulatedRigol() {
        super("DG1022Z");
    }

    @Override
    void reset() {
        super.reset();
        blocks.clear();
    }

    @Override
    String executeOwn(ScpiParser.Message message, double nowS) {
        switch (command(message)) {
            case "*TRG" -> channels.forEach(channel -> channel.trigger(nowS));
            case "BURS:TRIG" -> addressed(message).trigger(nowS);
            case "DATA:DAC16" -> receive(message);
            default -> {
                return control(CONTROLS, message);
            }
        }
        return "";
    }

    /** The last block makes the waveform whole, and switches the channel to it. */
    private void receive(ScpiParser.Message message) {
        if (!message.argument().matches("VOLATILE,\\s*(CON|END),")) {
            throw new ScpiError(ScpiError.ILLEGAL);
        }
        double[] block = points(message.block(), ByteOrder.LITTLE_ENDIAN, 8, 16_384, EmulatedRigol::share);
        if (blocks.stream().mapToInt(each -> each.length).sum() + block.length > MOST_POINTS) {
            blocks.clear();
            throw new ScpiError(ScpiError.OUT_OF_RANGE);
        }
        blocks.add(block);
        if (message.argument().contains("END")) {
            GeneratorChannel channel = addressed(message);
            channel.abort();
            channel.select(blocks.stream().flatMapToDouble(Arrays::stream).toArray());
            channel.set(Parameter.ARBITRARY, 1);
            blocks.clear();
        }
    }

    private static double share(int code) {
        if (code < 0 || code > HIGHEST_CODE) {
            throw new ScpiError(ScpiError.OUT_OF_RANGE);
        }
        return 2.0 * code / HIGHEST_CODE - 1;
    }
}
