package myobench.hardware.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class SerialPortsTest {
    @Test
    void onlyTerminalsWithADeviceAreListed(@TempDir Path root) throws IOException {
        Path terminals = root.resolve("tty");
        for (String name : List.of("tty1", "rfcomm0", "ttyS1/device", "ttyUSB0")) {
            Files.createDirectories(terminals.resolve(name));
        }
        Files.writeString(terminals.resolve("ttyS1/type"), "0\n");
        Files.createSymbolicLink(
                terminals.resolve("ttyUSB0/device"), Files.createDirectories(root.resolve("usb/interface/ttyUSB0")));
        Files.writeString(root.resolve("usb/product"), "FT231X USB UART\n");
        assertThat(SerialPorts.inSysfs(terminals))
                .containsExactly(
                        new SerialPorts.Port("/dev/rfcomm0", "Bluetooth"),
                        new SerialPorts.Port("/dev/ttyUSB0", "FT231X USB UART"));
    }
}
