package myobench.hardware.link;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists serial ports. */
public final class SerialPorts {
    /** A port, and what the system knows of the device behind it. */
    public record Port(String path, String description) {}

    private SerialPorts() {}

    /** Linux is asked through sysfs, as jSerialComm would open each UART to see whether it is there. */
    public static List<Port> list() {
        Path terminals = Path.of("/sys/class/tty");
        return Files.isDirectory(terminals)
                ? inSysfs(terminals)
                : Stream.of(SerialPort.getCommPorts())
                        .map(port -> new Port(port.getSystemPortPath(), port.getPortDescription()))
                        .toList();
    }

    static List<Port> inSysfs(Path terminals) {
        try (Stream<Path> all = Files.list(terminals)) {
            return all.sorted().flatMap(each -> port(each).stream()).toList();
        } catch (IOException e) {
            throw new DeviceException(terminals + ": cannot be listed: " + e.getMessage(), e);
        }
    }

    private static Optional<Port> port(Path terminal) {
        String name = terminal.getFileName().toString();
        if (name.startsWith("rfcomm")) {
            return Optional.of(new Port("/dev/" + name, "Bluetooth"));
        }
        // The kernel reserves names for UARTs that are not fitted, and gives them type 0.
        if (!Files.exists(terminal.resolve("device"))
                || text(terminal.resolve("type")).equals(Optional.of("0"))) {
            return Optional.empty();
        }
        String product = text(terminal.resolve("device/../product"))
                .or(() -> text(terminal.resolve("device/../../product")))
                .orElse("built in");
        return Optional.of(new Port("/dev/" + name, product));
    }

    private static Optional<String> text(Path attribute) {
        try {
            return Optional.of(Files.readString(attribute).strip());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
