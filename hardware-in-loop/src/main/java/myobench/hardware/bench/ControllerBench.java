package myobench.hardware.bench;

import java.util.Comparator;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Key;
import myobench.documents.Node;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.emulator.EmulatorServer;
import myobench.hardware.emulator.Faults;
import myobench.hardware.emulator.ThresholdFirmware;
import myobench.hardware.stimulus.OutputSettings;
import myobench.hardware.stimulus.Wire;

/** A bench with no amplifier: the output is wired to the electrode inputs of a finished controller. */
public record ControllerBench(
        @Key(fallback = "1", min = 1, max = 1, help = "The version of the bench format.")
        int format,

        @Key(fallback = "bench", help = "The name in reports.")
        String name,

        OutputSettings output,

        @Key(help = "One entry for each input of the controller.")
        List<Wire> wiring,

        @Key(fallback = "50", min = 50, max = 60, help = "The mains frequency.")
        double mainsHz,

        Faults faults) {

    /** The built-in one. */
    public static final String EMULATED = "emulated-controller";

    public static final String SUMMARY =
            "A generator wired to a finished two-site controller, for hil replay --controller.";

    public ControllerBench {
        if (wiring.stream().map(Wire::input).distinct().count() < wiring.size()) {
            throw new BadKeyException("wiring", "names an input twice; give each one entry");
        } else if (output.kind() == OutputSettings.Kind.WAV) {
            throw new BadKeyException(
                    "output.kind", "is wav, whose start cannot be timed; a controller needs a generator or sound");
        } else if (!output.emulated() && !faults.equals(Faults.NONE)) {
            throw new BadKeyException("faults", "can be planted only where output.address is emulated");
        }
    }

    /** Whether these keys of a bench name no amplifier. */
    public static boolean describedBy(Node document) {
        return document.get("amplifier").isBlank();
    }

    /** The keys that only validation reads may stay, so that one file serves both. */
    public static ControllerBench of(Node document) {
        return Binder.bind(document.without(List.of("amplifier", "levelUv", "expect")), ControllerBench.class);
    }

    /** The wire of each channel of a signal. Channel n goes to input n, and all play at once. */
    public List<Wire> wires(String signal, int channels) {
        List<Wire> wires = wiring.stream()
                .filter(wire -> wire.carries() && wire.input() <= channels)
                .sorted(Comparator.comparingInt(Wire::input))
                .toList();
        long fed = wires.stream().map(Wire::output).distinct().count();
        if (fed < channels) {
            throw new BadInputException(
                    signal + ": has " + channels + " channels, but " + name + " feeds only " + fed
                            + " of those inputs from an output of its own; a controller needs all at once, and there are two outputs");
        }
        return wires;
    }

    /** A generator, and a {@link ThresholdFirmware} behind this wiring. */
    public Emulator emulator() {
        return new Emulator(new ThresholdFirmware(), output.modelOrUsual(), wiring, faults, mainsHz);
    }

    /** The bench as a client of this server sees it. */
    public ControllerBench servedBy(EmulatorServer server) {
        return new ControllerBench(format, name, output.at(server.address()), wiring, mainsHz, Faults.NONE);
    }
}
