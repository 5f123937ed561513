package myobench.hardware.capture;

import java.util.List;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.emulator.Faults;
import myobench.hardware.link.Link;
import myobench.signals.format.ChannelSelection;

/** Connects to an amplifier that stands alone, with no bench around it. */
public final class Amplifiers {
    private static final double EMULATED_MAINS_HZ = 50;

    private Amplifiers() {}

    /** {@code channels} is a selection such as {@code 1-4}; empty for the device's usual ones. */
    public static Amplifier connect(AmplifierSettings settings, String channels, Faults faults) {
        Device device = settings.kind();
        device.check(settings);
        List<String> names =
                Device.upTo(device.inputs()).stream().map(Specification::name).toList();
        List<Integer> inputs = channels.isBlank()
                ? List.of()
                : IntStream.of(ChannelSelection.parse(channels, names, "a " + device.name()))
                        .mapToObj(index -> index + 1)
                        .toList();
        if (!settings.emulated() && !faults.equals(Faults.NONE)) {
            throw new BadInputException("faults can be planted only where the port is emulated");
        }
        Link link = settings.emulated()
                ? new EmulatedLinks(
                                new Emulator(device.emulate(settings, inputs), List.of(), faults, EMULATED_MAINS_HZ))
                        .amplifier()
                : device.open(settings, inputs);
        return Amplifier.connect(link, settings, inputs);
    }
}
