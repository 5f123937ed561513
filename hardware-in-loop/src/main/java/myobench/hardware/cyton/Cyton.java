package myobench.hardware.cyton;

import java.util.List;
import java.util.Objects;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.link.Link;
import myobench.hardware.link.Links;

/** The OpenBCI Cyton behind its radio dongle, with or without the Daisy. */
public final class Cyton implements Device {
    static final int CHANNELS = 8;
    static final double RATE_HZ = 250;
    static final List<Integer> GAINS = List.of(1, 2, 4, 6, 8, 12, 24);
    static final int USUAL_GAIN = 24;

    /** How commands name channels 1 to 16. */
    static final String CHANNEL_LETTERS = "12345678QWERTYUI";

    private static final int FULL_SCALE = (1 << 23) - 1;

    @Override
    public String name() {
        return "cyton";
    }

    @Override
    public String summary() {
        return "OpenBCI Cyton: 8 channels at 250 Hz, or 16 at 125 Hz with a Daisy.";
    }

    @Override
    public int inputs() {
        return 2 * CHANNELS;
    }

    @Override
    public Class<?> options() {
        return CytonOptions.class;
    }

    @Override
    public void check(AmplifierSettings settings) {
        settings.requireRateAmong(RATE_HZ, RATE_HZ / 2);
        settings.requireNoScale();
    }

    @Override
    public Link open(AmplifierSettings settings, List<Integer> inputs) {
        return Links.open(settings.port(), 115_200);
    }

    @Override
    public Driver connect(Link link, AmplifierSettings settings, List<Integer> inputs) {
        return new CytonDriver(link, settings, inputs);
    }

    @Override
    public Firmware emulate(AmplifierSettings settings, List<Integer> inputs) {
        return new CytonFirmware(needsDaisy(settings, inputs));
    }

    static boolean needsDaisy(AmplifierSettings settings, List<Integer> inputs) {
        return inputs.stream().anyMatch(input -> input > CHANNELS)
                || Objects.requireNonNullElse(settings.rateHz(), RATE_HZ) < 0.75 * RATE_HZ;
    }

    /** Full scale is the 4.5 V reference over the gain. */
    static Scale scale(int gain) {
        return Scale.of(-FULL_SCALE - 1, FULL_SCALE, 4.5e6 / gain / FULL_SCALE);
    }
}
