package myobench.hardware.sound;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Link;
import myobench.signals.Layout;

/** A sound card's input, behind any analogue amplifier. Its port is the sound device's name. */
public final class SoundInput implements Device {
    private static final Scale EMULATED_SCALE = Scale.of(Short.MIN_VALUE, Short.MAX_VALUE, 0.2);

    @Override
    public String name() {
        return "sound";
    }

    @Override
    public String summary() {
        return "A sound card's input, behind an analogue amplifier: 16 bits, at 48000 Hz unless told otherwise.";
    }

    @Override
    public int inputs() {
        return 8;
    }

    @Override
    public boolean serial(AmplifierSettings settings) {
        return false;
    }

    @Override
    public Link open(AmplifierSettings settings, List<Integer> inputs) {
        Layout layout = layout(settings, inputs);
        return new SoundLink(settings.port(), SoundCards.input(settings.port(), layout.rateHz(), layout.channels()));
    }

    @Override
    public Driver connect(Link link, AmplifierSettings settings, List<Integer> inputs) {
        Layout layout = layout(settings, inputs);
        return new Card(
                link,
                new Specification(
                        "sound card",
                        layout.rateHz(),
                        Device.upTo(layout.channels()),
                        Collections.nCopies(
                                layout.channels(), Scale.of(Short.MIN_VALUE, Short.MAX_VALUE, settings.uvPerCount())),
                        null,
                        Specification.USUAL_NOISE_LIMIT_UV,
                        0));
    }

    @Override
    public Firmware emulate(AmplifierSettings settings, List<Integer> inputs) {
        Layout layout = layout(settings, inputs);
        return new Converter(new Firmware.FrontEnd(layout.channels(), 10, 1000, false, 1), layout.rateHz());
    }

    private static Layout layout(AmplifierSettings settings, List<Integer> inputs) {
        return new Layout(
                Objects.requireNonNullElse(settings.rateHz(), SoundCards.USUAL_RATE_HZ),
                inputs.stream().max(Comparator.naturalOrder()).orElse(1));
    }

    private record Card(Link link, Specification specification) implements Driver {
        @Override
        public FrameDecoder start() {
            link.discard();
            return new PcmDecoder(specification.inputs().size());
        }

        @Override
        public void stop() {
            link.discard();
        }
    }

    private record Converter(FrontEnd frontEnd, double rateHz) implements Firmware {
        @Override
        public boolean streaming() {
            return true;
        }

        /** A converter takes no commands. */
        @Override
        public void receive(int command, ByteArrayOutputStream out) {}

        @Override
        public void convert(double[] inputsUv, ByteArrayOutputStream out) {
            for (double value : inputsUv) {
                int count = EMULATED_SCALE.count(value);
                out.write(count);
                out.write(count >> 8);
            }
        }
    }
}
