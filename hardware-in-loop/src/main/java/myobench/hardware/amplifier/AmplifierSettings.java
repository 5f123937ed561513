package myobench.hardware.amplifier;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.documents.Names;
import myobench.documents.Numbers;
import org.jspecify.annotations.Nullable;

/** Which amplifier, where it is, and how it is set. */
public record AmplifierSettings(
        @Key(help = "cyton, bitalino, spikershield or sound.")
        String device,

        @Key(help = "The serial port, a sound device's name, or emulated.")
        String port,

        @Key(min = 1, max = 192_000, help = "Sample rate. Default: the device's.") @Nullable
        Double rateHz,

        @Key(min = 1, max = 24, help = "A Cyton's gain. Default: 24.") @Nullable
        Integer gain,

        @Key(min = 1e-6, max = 1e6, help = "The scale of a device that has none published.") @Nullable
        Double uvPerCount,

        @Key(fallback = "differential", help = "How a Cyton's inputs are switched.")
        Inputs inputs) {

    /** The port of an amplifier that is emulated inside the program. */
    public static final String EMULATED = "emulated";

    /** What an input is measured against. */
    public enum Inputs {
        /** Its own second pin, as on a bench. */
        DIFFERENTIAL,
        /** A reference electrode that all share, as the board starts. */
        REFERENTIAL
    }

    public AmplifierSettings {
        device = Names.requireAt(
                "device", device, Device.all().stream().map(Device::name).toList());
    }

    public Device kind() {
        return Device.all().stream()
                .filter(each -> each.name().equals(device))
                .findFirst()
                .orElseThrow();
    }

    public boolean emulated() {
        return port.equalsIgnoreCase(EMULATED);
    }

    public AmplifierSettings at(String otherPort) {
        return new AmplifierSettings(device, otherPort, rateHz, gain, uvPerCount, inputs);
    }

    /** Refuses a rate that is not within 1 % of one of these. */
    public void requireRateAmong(double... allowedHz) {
        if (rateHz != null && DoubleStream.of(allowedHz).noneMatch(each -> Math.abs(rateHz / each - 1) < 0.01)) {
            throw new BadKeyException(
                    "rateHz",
                    "is " + Numbers.plain(rateHz) + "; expected "
                            + DoubleStream.of(allowedHz)
                                    .mapToObj(each -> Numbers.rounded(each, 5))
                                    .collect(Collectors.joining(", "))
                            + " for this " + device);
        }
    }

    public void requireNoGain() {
        if (gain != null) {
            throw new BadKeyException("gain", "cannot be set on a " + device + "; leave it out");
        }
    }

    public void requireNoScale() {
        if (uvPerCount != null) {
            throw new BadKeyException("uvPerCount", "is fixed for a " + device + "; leave it out");
        }
    }
}
