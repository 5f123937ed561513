package myobench.hardware.amplifier;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadKeyException;
import myobench.documents.Names;
import myobench.hardware.link.Link;

/** A kind of amplifier: its driver and its emulator. Devices are found through {@link ServiceLoader}. */
public interface Device {
    /** The options of a device that has none. */
    record NoOptions() {}

    /** The name for {@code --device}. */
    String name();

    /** One sentence for {@code myobench list}. */
    String summary();

    /** The most inputs that one of these has. */
    int inputs();

    /** The record of the keys that it takes besides those of every amplifier. */
    default Class<?> options() {
        return NoOptions.class;
    }

    /** Whether it can be reached over a serial port, as it is set. */
    default boolean serial(AmplifierSettings settings) {
        return true;
    }

    /** Refuses, with a {@link BadKeyException}, settings that none of these can take. */
    default void check(AmplifierSettings settings) {}

    /** Opens the settings' port. Here and below, {@code inputs} count from 1; none means the device's usual ones. */
    Link open(AmplifierSettings settings, List<Integer> inputs);

    /** Greets the device and sets it up. */
    Driver connect(Link link, AmplifierSettings settings, List<Integer> inputs);

    /** An emulated device, freshly powered, that has these inputs. */
    Firmware emulate(AmplifierSettings settings, List<Integer> inputs);

    static List<Device> all() {
        return Stream.concat(
                        ServiceLoader.load(Device.class, Device.class.getClassLoader()).stream()
                                .map(ServiceLoader.Provider::get),
                        DeviceFiles.load().shipped().stream())
                .toList();
    }

    /** A built-in device, or the one that a file describes. */
    static Device named(String name) {
        if (DeviceFiles.isFile(name)) {
            return DeviceFiles.load().read(Path.of(name));
        }
        List<Device> all = all();
        List<String> names = all.stream().map(Device::name).toList();
        return all.get(names.indexOf(Names.requireAt("device", name, names)));
    }

    /** Inputs 1 to {@code last}. */
    static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }
}
