package myobench.hardware.emulator;

import static java.util.Map.entry;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.hardware.emulator.GeneratorChannel.Parameter;
import myobench.hardware.emulator.ScpiControl.Choice;
import myobench.hardware.emulator.ScpiControl.Clipped;

/**
 * A Siglent SDG2042X, as far as playing arbitrary waveforms needs it. A command names a group of settings, and lists
 * keys and values: {@code C1:BSWV AMP,2,OFST,0}. A bad key or value is ignored without an error.
 */
final class EmulatedSiglent extends EmulatedGenerator {
    private static final double HIGHEST_V = 10;
    private static final Pattern HEADER = Pattern.compile("C[12]:(OUTP|BSWV|ARWV|SRAT|BTWV|MDWV|WVDT)(\\??)");
    private static final ScpiControl OUTPUT = new Choice(Parameter.ON, "ON", "OFF");

    /** In the order of the answers. */
    private static final List<Map.Entry<String, ScpiControl>> CONTROLS = List.of(
            entry("OUTP LOAD", new Choice(Parameter.HIGH_IMPEDANCE, "HZ", "50")),
            entry("OUTP PLRT", new Choice(Parameter.INVERTED, "INVT", "NOR")),
            entry("BSWV WVTP", new Choice(Parameter.ARBITRARY, "ARB", "SINE")),
            entry("BSWV AMP", new Clipped(Parameter.SPAN_V, 0.002, 2 * HIGHEST_V, "V")),
            entry("BSWV OFST", new Clipped(Parameter.OFFSET_V, -HIGHEST_V, HIGHEST_V, "V")),
            entry("SRAT MODE", new Choice(Parameter.POINT_BY_POINT, "TARB", "DDS")),
            entry("SRAT VALUE", new Clipped(Parameter.RATE_HZ, 1e-6, 75e6, "Sa/s")),
            entry("MDWV STATE", new Choice(Parameter.MODULATED, "ON", "OFF")),
            entry("BTWV STATE", new Choice(Parameter.BURST, "ON", "OFF")),
            entry("BTWV STPS", new Clipped(Parameter.PHASE_DEG, 0, 360, "")),
            entry("BTWV TRSR", new Choice(Parameter.TRIGGERED_BY_COMMAND, "MAN", "INT|EXT")),
            entry("BTWV TIME", new Clipped(Parameter.CYCLES, 1, 1e6, "")),
            entry("BTWV DLAY", new Clipped(Parameter.DELAY_S, 0, 100, "S")),
            entry("BTWV GATE_NCYC", new Choice(Parameter.GATED, "GATE", "NCYC")));

    private final Map<String, double[]> stored = new HashMap<>();
    private final String[] selected = {"", ""};

    EmulatedSiglent() {
        super("SDG2042X");
    }

    @Override
    String executeOwn(ScpiParser.Message message, double nowS) {
        Matcher header = HEADER.matcher(message.header());
        if (!header.matches()) {
            throw new ScpiError(ScpiError.UNDEFINED);
        }
        GeneratorChannel channel = addressed(message);
        String group = header.group(1);
        if (!header.group(2).isEmpty()) {
            return "C" + (channels.indexOf(channel) + 1) + ":" + group.replace("SRAT", "SRATE") + " "
                    + answer(channel, group);
        }
        List<String> words = List.of(message.argument().split("\\s*,\\s*", -1));
        if (group.equals("OUTP") && words.get(0).matches("ON|OFF")) {
            OUTPUT.set(channel, words.get(0));
            words = words.subList(1, words.size());
        } else if (group.equals("BTWV") && words.get(0).equals("MTRIG")) {
            channel.trigger(nowS);
        }
        for (int i = 0; i + 1 < words.size(); i += 2) {
            set(channel, group + " " + words.get(i), words.get(i + 1), message.block());
        }
        return "";
    }

    private void set(GeneratorChannel channel, String name, String value, byte[] block) {
        if (name.equals("WVDT WVNM")) {
            stored.put(value, points(block, ByteOrder.LITTLE_ENDIAN, 2, 8 << 20, code -> code / 32_767.0));
        }
        double[] waveform = stored.get(value);
        if (waveform != null && name.matches("WVDT WVNM|ARWV NAME")) {
            selected[channels.indexOf(channel)] = value;
            channel.abort();
            channel.select(waveform);
            channel.set(Parameter.ARBITRARY, 1);
            // Clients set TrueArb after choosing a waveform, so this assumes that choosing one ends it.
            channel.set(Parameter.POINT_BY_POINT, 0);
        } else if (channel.is(Parameter.BURST) || !name.startsWith("BTWV") || name.equals("BTWV STATE")) {
            try {
                CONTROLS.stream()
                        .filter(control -> control.getKey().equals(name))
                        .forEach(control -> control.getValue().set(channel, value));
            } catch (ScpiError ignored) {
                return;
            }
            double roomV = HIGHEST_V - channel.get(Parameter.SPAN_V) / 2;
            channel.set(Parameter.OFFSET_V, Math.max(-roomV, Math.min(roomV, channel.get(Parameter.OFFSET_V))));
        }
    }

    private String answer(GeneratorChannel channel, String group) {
        if (group.equals("ARWV")) {
            return "NAME," + selected[channels.indexOf(channel)] + ".bin";
        } else if (group.equals("BTWV") && !channel.is(Parameter.BURST)) {
            return "STATE,OFF";
        }
        List<String> words = new ArrayList<>(group.equals("OUTP") ? List.of(OUTPUT.get(channel)) : List.of());
        CONTROLS.stream()
                .filter(control -> control.getKey().startsWith(group))
                .forEach(control -> words.add(control.getKey().substring(group.length() + 1) + ","
                        + control.getValue().get(channel)));
        return String.join(",", words);
    }
}
