package myobench.hardware.stimulus;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadKeyException;
import myobench.documents.Key;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import myobench.hardware.link.TcpLink;
import myobench.hardware.sound.SoundCards;
import org.jspecify.annotations.Nullable;

/** What plays the stimulus, and how far it may go. Voltages are peaks, ahead of the attenuator. */
public record OutputSettings(
        @Key(help = "What plays the stimulus.") Kind kind,

        @Key(help = "A generator's HOST or HOST:PORT, or emulated; a sound device's name; or the WAV file to write.")
        String address,

        @Key(help = "A generator's family: the one to emulate, or to drive an unknown model as. Default: it is asked.")
        @Nullable
        GeneratorModel model,

        @Key(fallback = "2", min = 0.001, max = 10, help = "No stimulus may pass this voltage.")
        double limitV,

        @Key(min = 0.001, max = 10, help = "The voltage of a full-scale sample. Default for a generator: 5.") @Nullable
        Double fullScaleV,

        @Key(fallback = "1", min = 0.5, max = 2, help = "The voltage that a meter reads, over the one asked for.")
        double calibration,

        @Key(min = 1000, max = 192_000, help = "Sample rate. Default: 48000, and for a generator 4000 to 20000.")
        @Nullable
        Double rateHz,

        @Key(fallback = "1000000", min = 50_000, max = 16_000_000, help = "The points that a generator can hold.")
        int memoryPoints) {

    private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?");

    /** The ways to play a stimulus. */
    public enum Kind {
        GENERATOR,
        SOUND,
        WAV
    }

    public OutputSettings {
        if (kind == Kind.GENERATOR) {
            Matcher parts = ADDRESS.matcher(address);
            if (!parts.matches() || (parts.group(2) != null && Integer.parseInt(parts.group(2)) > 0xFFFF)) {
                throw new BadKeyException("address", "is " + address + "; expected HOST or HOST:PORT");
            }
            fullScaleV = Math.min(Generator.HIGHEST_V, Objects.requireNonNullElse(fullScaleV, Generator.HIGHEST_V));
        } else if (model != null) {
            throw new BadKeyException("model", "is only for the kind generator; leave it out");
        } else if (fullScaleV == null) {
            throw new BadKeyException(
                    "fullScaleV", "is missing; play a full-scale sine, and give 1.414 times the RMS voltage");
        } else if (kind == Kind.WAV && !address.toLowerCase(Locale.ROOT).endsWith(".wav")) {
            throw new BadKeyException("address", "is " + address + "; expected a file name that ends in .wav");
        }
    }

    public boolean emulated() {
        return kind == Kind.GENERATOR && address.equalsIgnoreCase(AmplifierSettings.EMULATED);
    }

    /** The family that is emulated, and whose port is tried, unless the bench names another. */
    public GeneratorModel modelOrUsual() {
        return Objects.requireNonNullElse(model, GeneratorModel.KEYSIGHT_33500B);
    }

    public OutputSettings at(String otherAddress) {
        return new OutputSettings(kind, otherAddress, model, limitV, fullScaleV, calibration, rateHz, memoryPoints);
    }

    /** A Keysight's own filter is 3 dB down at 27 % of its rate, so it runs well above the amplifier's. */
    public double rateFor(double amplifierRateHz) {
        if (rateHz != null) {
            return Math.rint(rateHz);
        }
        return kind == Kind.GENERATOR
                ? Math.rint(Math.max(4000, Math.min(20_000, 8 * amplifierRateHz)))
                : SoundCards.USUAL_RATE_HZ;
    }

    /** The voltage at which it clips, as a meter would read it. */
    public double clipsAtV() {
        return Objects.requireNonNull(fullScaleV) * calibration;
    }

    public Link connectGenerator() {
        int colon = address.lastIndexOf(':');
        if (colon > address.lastIndexOf(']')) {
            return TcpLink.open(address.substring(0, colon), Integer.parseInt(address.substring(colon + 1)));
        }
        try {
            return TcpLink.open(address, modelOrUsual().port());
        } catch (DeviceException e) {
            throw model != null
                    ? e
                    : new DeviceException(
                            e.getMessage() + ". A Rigol needs " + address + ":" + GeneratorModel.RIGOL_DG1000Z.port(),
                            e);
        }
    }
}
