package myobench.hardware.amplifier;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.documents.Key;
import myobench.documents.Keys;
import myobench.documents.Names;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.documents.OtherKeys;
import org.jspecify.annotations.Nullable;

/**
 * Which amplifier, where it is, and how it is set.
 *
 * @param options the keys that only some devices have; see {@link Device#options}
 */
public record AmplifierSettings(
        @Key(help = "A name from myobench list devices, or a .board.yaml file.")
        String device,

        @Key(help = "The serial port, tcp://HOST:PORT, a sound device's name, or emulated.")
        String port,

        @Key(min = 1, max = 192_000, help = "Sample rate. Default: the device's.") @Nullable
        Double rateHz,

        @Key(min = 1e-6, max = 1e6, help = "The scale of a device that has none published.") @Nullable
        Double uvPerCount,

        @OtherKeys Node options) {

    /** The port of an amplifier that is emulated inside the program. */
    public static final String EMULATED = "emulated";

    /** Bench files from {@code hil emulate} may hold this key for any device. One that lacks it passes over it. */
    private static final List<String> TOLERATED = List.of("inputs");

    public AmplifierSettings {
        Device kind = Device.named(device);
        device = DeviceFiles.isFile(device) ? device : kind.name();
        List<String> own = keys(kind.options());
        for (String key : options.without(own).without(TOLERATED).entries().keySet()) {
            if (Device.all().stream()
                    .anyMatch(other -> Names.find(key, keys(other.options())).isPresent())) {
                throw new BadKeyException(key, "cannot be set on a " + kind.name() + "; leave it out");
            }
        }
        options = own.containsAll(TOLERATED) ? options : options.without(TOLERATED);
        options.requireKeys(Stream.concat(keys(AmplifierSettings.class).stream(), own.stream())
                .toList());
        Binder.bind(options, kind.options());
    }

    /** With further keys as {@code KEY=VALUE}. */
    public static AmplifierSettings of(String device, String port, String... settings) {
        return Binder.bind(
                Documents.settings(List.of("device=" + device, "port=" + port))
                        .overlay(Documents.settings(List.of(settings))),
                AmplifierSettings.class);
    }

    public Device kind() {
        return Device.named(device);
    }

    /** The device's own keys, as the record that {@link Device#options} names. */
    public <T> T options(Class<T> type) {
        return Binder.bind(options, type);
    }

    /** The board file, if the device is one. */
    public List<Path> files() {
        return DeviceFiles.isFile(device) ? List.of(Path.of(device)) : List.of();
    }

    /** The keys as a bench file in any folder would have them. */
    @JsonValue
    public ObjectNode toJson() {
        String anywhere = DeviceFiles.isFile(device)
                ? Path.of(device).toAbsolutePath().normalize().toString()
                : device;
        ObjectNode keys = Json.object().put("device", anywhere).put("port", port);
        Optional.ofNullable(rateHz).ifPresent(value -> keys.put("rateHz", value));
        Optional.ofNullable(uvPerCount).ifPresent(value -> keys.put("uvPerCount", value));
        return keys.setAll((ObjectNode) Json.tree(options(kind().options())));
    }

    public boolean emulated() {
        return port.equalsIgnoreCase(EMULATED);
    }

    public AmplifierSettings at(String otherPort) {
        return new AmplifierSettings(device, otherPort, rateHz, uvPerCount, options);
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

    public void requireNoScale() {
        if (uvPerCount != null) {
            throw new BadKeyException("uvPerCount", "is fixed for a " + device + "; leave it out");
        }
    }

    private static List<String> keys(Class<?> type) {
        return Keys.of(type, "").stream().map(Keys.Description::key).toList();
    }
}
