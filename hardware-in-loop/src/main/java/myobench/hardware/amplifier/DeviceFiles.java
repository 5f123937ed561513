package myobench.hardware.amplifier;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;

/** Makes devices from files that describe them. It is a service, as such devices are built on this package. */
public interface DeviceFiles {
    /** Those whose files come with the program. */
    List<Device> shipped();

    Device read(Path file);

    /** Whether a device's name is that of such a file. */
    static boolean isFile(String name) {
        return name.toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)");
    }

    static DeviceFiles load() {
        return ServiceLoader.load(DeviceFiles.class, DeviceFiles.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }
}
