package myobench.hardware.bitalino;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.hardware.amplifier.Driver;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.amplifier.Scale;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.link.Link;

/** A BITalino acknowledges nothing, so its version text is the only sign that it is there and idle. */
final class BitalinoDriver implements Driver {
    static final int STOP = 0x00;
    static final int VERSION = 0x07;
    static final int IDLE = 0xFF;

    private static final Pattern VERSION_TEXT = Pattern.compile("BITalino[^\\n]*\\n");
    private static final double REPLY_S = 1.8;
    private static final int FIRST_GENERATION_GAIN = 1008;

    private final Link link;
    private final Specification specification;

    /** {@code inputs} are in ascending order, as the device sends them. */
    BitalinoDriver(Link link, double rateHz, List<Integer> inputs) {
        this.link = link;
        String version = greet();
        int sensorGain = version.contains("_v") ? Bitalino.SENSOR_GAIN : FIRST_GENERATION_GAIN;
        specification = new Specification(
                version.replace('_', ' '),
                Bitalino.RATES_HZ.get((int) Math.round(Math.log10(rateHz))),
                inputs,
                IntStream.range(0, inputs.size())
                        .mapToObj(channel -> Bitalino.scale(BitalinoFrame.bits(channel), sensorGain))
                        .toList(),
                Bitalino.BAND,
                Specification.USUAL_NOISE_LIMIT_UV,
                BitalinoFrame.SEQUENCE_PERIOD);
    }

    @Override
    public Specification specification() {
        return specification;
    }

    @Override
    public List<Auxiliary> auxiliary() {
        return Stream.of("I1", "I2", "O1", "O2")
                .map(pin -> new Auxiliary(pin, Scale.of(0, 1, null)))
                .toList();
    }

    /** Asking for the version pushes out a frame that the last stop may have held back. */
    @Override
    public FrameDecoder start() {
        greet();
        command((Bitalino.RATES_HZ.indexOf((int) specification.rateHz()) << 6) | 3);
        int mask = specification.inputs().stream()
                .mapToInt(input -> 1 << (input - 1))
                .sum();
        command((mask << 2) | 1);
        return new BitalinoDecoder(specification.inputs().size());
    }

    @Override
    public void stop() {
        link.sendStop(new byte[] {STOP});
    }

    /** First-generation boards know only the plain stop. */
    private String greet() {
        return version(IDLE)
                .or(() -> version(STOP))
                .orElseThrow(() -> link.misunderstood(
                        "no BITalino answers; check that it is on, charged and paired, and the port"));
    }

    private Optional<String> version(int stop) {
        link.write(new byte[] {(byte) stop});
        command(VERSION);
        return link.await(VERSION_TEXT, REPLY_S).map(String::strip);
    }

    /** Draining also gives the pause that the device needs between commands. */
    private void command(int code) {
        link.drain(0.5);
        link.write(new byte[] {(byte) code});
    }
}
