package myobench.hardware.spikershield;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Link;
import myobench.hardware.link.Links;

/** The Backyard Brains Muscle SpikerShield on an Arduino. It streams from power-up, and answers nothing. */
public final class SpikerShield implements Device {
    static final int INPUTS = 6;
    static final int HIGHEST_CODE = 1023;

    /** An Arduino's boot loader has handed over to the sketch by then. */
    private static final double BOOT_S = 2.5;

    @Override
    public String name() {
        return "spikershield";
    }

    @Override
    public String summary() {
        return "Backyard Brains SpikerShield: up to 6 channels that share 10050 samples a second.";
    }

    @Override
    public int inputs() {
        return INPUTS;
    }

    @Override
    public void check(AmplifierSettings settings) {
        settings.requireRateAmong(IntStream.rangeClosed(1, INPUTS)
                .mapToDouble(SpikerShield::rateHz)
                .toArray());
    }

    @Override
    public Link open(AmplifierSettings settings, List<Integer> inputs) {
        return Links.open(settings.port(), 230_400);
    }

    @Override
    public Driver connect(Link link, AmplifierSettings settings, List<Integer> inputs) {
        int channels = inputs.stream().max(Comparator.naturalOrder()).orElse(1);
        settings.requireRateAmong(rateHz(channels));
        return new Shield(
                link,
                new Specification(
                                "SpikerShield",
                                rateHz(channels),
                                Device.upTo(channels),
                                Collections.nCopies(channels, Scale.of(0, HIGHEST_CODE, settings.uvPerCount())),
                                null,
                                Specification.USUAL_NOISE_LIMIT_UV,
                                0)
                        .withClockLimit(Specification.RESONATOR_LIMIT_PPM));
    }

    @Override
    public Firmware emulate(AmplifierSettings settings, List<Integer> inputs) {
        return new SpikerShieldFirmware();
    }

    /** The sketch's timer counts 199 ticks of 2 MHz for each channel, which is 0.5 % faster than its maker says. */
    static double rateHz(int channels) {
        return 2e6 / (199 * channels);
    }

    private record Shield(Link link, Specification specification) implements Driver {
        /**
         * Opening the port resets the Arduino, and a Mega stays in its boot loader while bytes keep coming. So the number
         * of channels is set when frames of another width are heard, and only once if nothing is.
         */
        @Override
        public FrameDecoder start() {
            int channels = specification.inputs().size();
            link.discard();
            return new SpikerDecoder(channels, HIGHEST_CODE, message -> {}) {
                private double blindAtS = link.nowS() + BOOT_S;

                @Override
                public void prompt(boolean bytesCame) {
                    if (bytesCame || link.nowS() > blindAtS) {
                        blindAtS = Double.POSITIVE_INFINITY;
                        link.send("c:" + channels + ";\n");
                    }
                }
            };
        }

        @Override
        public void stop() {
            link.discard();
        }
    }
}
