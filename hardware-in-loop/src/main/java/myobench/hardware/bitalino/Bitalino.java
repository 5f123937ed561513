package myobench.hardware.bitalino;

import java.util.List;
import java.util.Objects;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Link;
import myobench.hardware.link.Links;

/** The BITalino (r)evolution with EMG sensors. */
public final class Bitalino implements Device {
    static final int INPUTS = 6;
    static final List<Integer> RATES_HZ = List.of(1, 10, 100, 1000);
    static final int SENSOR_GAIN = 1009;
    static final Specification.Band BAND = new Specification.Band(25, 482);

    @Override
    public String name() {
        return "bitalino";
    }

    @Override
    public String summary() {
        return "BITalino with EMG sensors: up to 6 channels at 1, 10, 100 or 1000 Hz.";
    }

    @Override
    public int inputs() {
        return INPUTS;
    }

    @Override
    public void check(AmplifierSettings settings) {
        settings.requireRateAmong(RATES_HZ.stream().mapToDouble(rate -> rate).toArray());

        settings.requireNoScale();
    }

    @Override
    public Link open(AmplifierSettings settings, List<Integer> inputs) {
        return Links.open(settings.port(), 115_200);
    }

    @Override
    public Driver connect(Link link, AmplifierSettings settings, List<Integer> inputs) {
        return new BitalinoDriver(
                link,
                Objects.requireNonNullElse(settings.rateHz(), 1000.0),
                inputs.isEmpty()
                        ? Device.upTo(INPUTS)
                        : inputs.stream().sorted().toList());
    }

    @Override
    public Firmware emulate(AmplifierSettings settings, List<Integer> inputs) {
        return new BitalinoFirmware();
    }

    /** The converter spans 3.3 V behind the sensor. */
    static Scale scale(int bits, int sensorGain) {
        return Scale.of(0, (1 << bits) - 1, 3.3e6 / sensorGain / (1 << bits));
    }
}
