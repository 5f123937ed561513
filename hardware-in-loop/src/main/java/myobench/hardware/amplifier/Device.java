package myobench.hardware.amplifier;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import myobench.documents.BadKeyException;
import myobench.hardware.link.Link;

/** A kind of amplifier: its driver and its emulator. Devices are found through {@link ServiceLoader}. */
public interface Device {
    /** The name for {@code --device}. */
    String name();

    /** One sentence for {@code myobench list}. */
    String summary();

    /** The most inputs that one of these has. */
    int inputs();

    /** Refuses, with a {@link BadKeyException}, settings that none of these can take. */
    void check(AmplifierSettings settings);

    /** Opens the settings' port. Here and below, {@code inputs} count from 1; none means the device's usual ones. */
    Link open(AmplifierSettings settings, List<Integer> inputs);

    /** Greets the device and sets it up. */
    Driver connect(Link link, AmplifierSettings settings, List<Integer> inputs);

    /** An emulated device, freshly powered, that has these inputs. */
    Firmware emulate(AmplifierSettings settings, List<Integer> inputs);

    static List<Device> all() {
        return ServiceLoader.load(Device.class, Device.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Inputs 1 to {@code last}. */
    static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }
}
