package myobench.hardware.emulator;

import java.util.List;
import java.util.Set;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Key;
import myobench.documents.Node;
import org.jspecify.annotations.Nullable;

/** What is wrong with an emulated amplifier. By default nothing is. Times count the seconds that it has streamed. */
public record Faults(
        @Key(fallback = "1", min = -100, max = 100, help = "Its gain over the right one.")
        double gain,

        @Key(min = 1, max = 256, help = "Inputs that carry no signal.")
        List<Integer> deadInputs,

        @Key(min = 1, max = 256, help = "Two inputs that are exchanged.")
        List<Integer> swappedInputs,

        @Key(min = 0.1, max = 1000, help = "The lower corner, in place of its own.") @Nullable
        Double highPassHz,

        @Key(min = 1, max = 3500, help = "The upper corner, in place of its own.") @Nullable
        Double lowPassHz,

        @Key(fallback = "0", min = 0, max = 1e6, help = "RMS of added white noise.")
        double noiseUv,

        @Key(fallback = "0", min = 0, max = 1e6, help = "Amplitude of mains hum.")
        double humUv,

        @Key(fallback = "0", min = 0, max = 1e6, help = "Amplitude of a sine of 30 Hz plus the input's number.")
        double toneUv,

        @Key(fallback = "0", min = -1e6, max = 1e6, help = "Offset.")
        double offsetUv,

        @Key(fallback = "0", min = 0, max = 1, help = "The share of an input that reaches each neighbour.")
        double crosstalk,

        @Key(fallback = "110", min = 0, max = 200, help = "Common-mode rejection.")
        double cmrrDb,

        @Key(min = 1, max = 1e6, help = "The level at which it clips.") @Nullable
        Double clipUv,

        @Key(fallback = "0", min = -10_000, max = 10_000, help = "How much too fast its clock runs.")
        double clockErrorPpm,

        @Key(fallback = "0", min = 0, max = 1500, help = "How long bytes take to arrive.")
        double delayMs,

        @Key(fallback = "0", min = 0, max = 3000, help = "Bytes arrive in bursts, this far apart.")
        double burstMs,

        @Key(fallback = "0", min = 0, max = 1, help = "The share of streamed bytes that are dropped.")
        double droppedBytes,

        @Key(fallback = "0", min = 0, max = 1, help = "The share of streamed bytes that are changed.")
        double corruptedBytes,

        @Key(fallback = "1", min = 0.01, max = 100, help = "The baud rate at which it sends, over the right one.")
        double baudRatio,

        @Key(
                fallback = "0",
                min = 0,
                max = 60,
                help = "How long a boot loader waits after the port opens, and after each byte that it is sent.")
        double bootLoaderS,

        @Key(min = 0, max = 1e6, help = "When all bytes stop arriving.") @Nullable
        Double silentAtS,

        @Key(min = 0, max = 1e6, help = "How long that lasts. Default: for ever.") @Nullable
        Double silentForS,

        @Key(min = 0, max = 1e6, help = "When it is unplugged.") @Nullable
        Double unplugAtS,

        @Key(fallback = "factory", help = "used if the generator starts on, inverted, modulated and so on.")
        FrontPanel frontPanel,

        @Key(fallback = "1", help = "Fixes the noise, and which bytes are hit.")
        long seed) {

    public static final Faults NONE = Binder.bind(Node.empty("faults"), Faults.class);

    /** The settings that an emulated generator starts with. */
    public enum FrontPanel {
        FACTORY,
        USED
    }

    public Faults {
        if (!swappedInputs.isEmpty() && Set.copyOf(swappedInputs).size() + swappedInputs.size() != 4) {
            throw new BadKeyException("swappedInputs", "must name two different inputs, such as [1, 2]");
        }
        if (silentForS != null && silentAtS == null) {
            throw new BadKeyException("silentAtS", "is missing; silentForS needs it");
        }
    }

    boolean silent(double streamedS) {
        return silentAtS != null
                && streamedS >= silentAtS
                && (silentForS == null || streamedS < silentAtS + silentForS);
    }

    boolean unplugged(double streamedS) {
        return unplugAtS != null && streamedS >= unplugAtS;
    }
}
