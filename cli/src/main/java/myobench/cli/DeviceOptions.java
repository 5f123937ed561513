package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.documents.Binder;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.documents.Numbers;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.capture.Amplifiers;
import myobench.hardware.emulator.Faults;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads from an amplifier with no bench around it. */
final class DeviceOptions {
    private static final double LONGEST_S = 1e7;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description =
                    "A name from myobench list devices, such as cyton; a .board.yaml file; or a stream, such as lsl://NAME.")
    @Nullable
    String device;

    @Option(
            names = "--port",
            paramLabel = "PATH",
            description =
                    "The serial port, tcp://HOST:PORT, a sound device's name, or emulated. See myobench hil ports.")
    @Nullable
    String port;

    @Option(names = "--seconds", paramLabel = "N", description = "How long to run. Default: until Ctrl-C.")
    @Nullable
    Double seconds;

    @Option(names = "--gain", paramLabel = "N", description = "A Cyton's gain. Default: 24.")
    @Nullable
    Integer gain;

    @Option(
            names = "--inputs",
            paramLabel = "KIND",
            description = "A Cyton's inputs: referential or differential. Default: ${DEFAULT-VALUE}.")
    String inputs = "referential";

    @Option(
            names = "--uv-per-count",
            paramLabel = "UV",
            description = "The scale of a board, SpikerShield or sound card. With none, values are counts.")
    @Nullable
    Double uvPerCount;

    @Option(
            names = "--zero-count",
            paramLabel = "N",
            description = "A board's count of no signal, in place of its file's.")
    @Nullable
    Double zeroCount;

    @Option(names = "--baud", paramLabel = "N", description = "A board's baud rate, in place of its file's.")
    @Nullable
    Integer baud;

    @Option(
            names = "--fault",
            paramLabel = "KEY=VALUE",
            description = "Plant a fault where the port is emulated. Repeatable. See myobench list bench-keys.")
    List<String> faults = new ArrayList<>();

    boolean given() {
        return device != null || port != null || hasSettings();
    }

    private boolean hasSettings() {
        return Stream.of(gain, uvPerCount, zeroCount, baud).anyMatch(Objects::nonNull) || !faults.isEmpty();
    }

    Optional<Double> durationS() {
        if (seconds != null && !(seconds > 0 && seconds <= LONGEST_S)) {
            throw new BadInputException("--seconds is " + Numbers.plain(seconds) + "; expected more than 0, up to "
                    + Numbers.plain(LONGEST_S));
        }
        return Optional.ofNullable(seconds);
    }

    /** The stream that stands in for an amplifier: {@code --device lsl --port NAME}, or its address as the device. */
    Optional<Path> stream() {
        boolean lsl = "lsl".equalsIgnoreCase(device);
        if (device == null || !(lsl || device.matches("(?is)(lsl|tcp)://.*"))) {
            return Optional.empty();
        } else if ((port != null && !lsl) || hasSettings()) {
            throw new BadInputException("a stream is set up by its sender; leave out the amplifier's other flags");
        }
        return Optional.of(
                Path.of(lsl ? "lsl://" + (port == null ? "" : port.replaceFirst("(?i)^lsl://", "")) : device));
    }

    Amplifier connect(RecordingOptions recording) {
        recording.refuseOverrides();
        durationS();
        if (device == null || port == null) {
            throw new BadInputException("an amplifier needs both --device and --port; see myobench hil ports");
        }
        Node planted = faults.stream()
                .map(fault -> Documents.setting("--fault " + fault, fault))
                .reduce(Node.empty("--fault"), Node::overlay);
        Node flags = Node.empty("the command line")
                .overlay(flag("--device", "device", device))
                .overlay(flag("--port", "port", port))
                .overlay(flag("--rate", "rateHz", recording.rateHz))
                .overlay(flag("--gain", "gain", gain))
                .overlay(flag("--inputs", "inputs", inputs))
                .overlay(flag("--baud", "baud", baud))
                .overlay(flag("--zero-count", "zeroCount", zeroCount))
                .overlay(flag("--uv-per-count", "uvPerCount", uvPerCount));
        try {
            return Amplifiers.connect(
                    Binder.bind(flags, AmplifierSettings.class),
                    recording.channels,
                    Binder.bind(planted, Faults.class));
        } catch (BadKeyException e) {
            throw flags.locate(e);
        }
    }

    Capture start(Amplifier amplifier) {
        return amplifier.start(
                seconds == null
                        ? Long.MAX_VALUE
                        : Math.max(1, amplifier.specification().layout().sampleAt(seconds)));
    }

    private static Node flag(String name, String key, @Nullable Object value) {
        return value == null ? Node.empty(name) : Documents.setting(name, key + "=" + value);
    }
}
