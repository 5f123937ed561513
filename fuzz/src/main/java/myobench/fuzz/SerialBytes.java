package myobench.fuzz;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import myobench.fuzz.harness.Target;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.bitalino.BitalinoDecoder;
import myobench.hardware.cyton.CytonDecoder;
import myobench.hardware.spikershield.SpikerDecoder;

/**
 * A decoder gives only counts that its converter has, and the same ones however the bytes are cut. The first byte picks
 * the device, and the second the size of the pieces.
 */
final class SerialBytes implements Target {
    private record Line(String device, int channels, String start, int highest, Supplier<FrameDecoder> decoder) {}

    private static final List<Line> LINES = List.of(
            new Line("cyton", 8, "b", 1 << 23, () -> new CytonDecoder(false)),
            new Line("cyton", 16, "b", 1 << 23, () -> new CytonDecoder(true)),
            new Line("bitalino", 1, "\u0005", 1023, () -> new BitalinoDecoder(1)),
            new Line("bitalino", 6, "\u00FD", 1023, () -> new BitalinoDecoder(6)),
            new Line("spikershield", 3, "c:3;b:;", 1023, () -> new SpikerDecoder(3, 1023, message -> {})));

    /** A loss is a sample with no counts. */
    private record Samples(Line line, List<List<Double>> all) implements FrameDecoder.Sink {
        @Override
        public void sample(double[] counts) {
            Target.require(counts.length == line.channels, "a sample has other channels");
            Target.require(Arrays.stream(counts).allMatch(n -> Math.abs(n) <= line.highest), "a count is too large");
            all.add(Arrays.stream(counts).boxed().toList());
        }

        @Override
        public void lost(int samples) {
            Target.require(samples > 0, "a loss has no samples");
            for (int i = 0; i < samples; i++) {
                all.add(List.of());
            }
        }
    }

    @Override
    public List<byte[]> seeds() {
        Random random = new Random(1);
        List<byte[]> seeds = new ArrayList<>();
        for (Line line : LINES) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.writeBytes(new byte[] {(byte) seeds.size(), 6});
            AmplifierSettings settings = AmplifierSettings.of(line.device, AmplifierSettings.EMULATED);
            Firmware firmware = settings.kind().emulate(settings, Device.upTo(line.channels));
            line.start.chars().forEach(command -> firmware.receive(command, out));
            for (int frame = 0; frame < 20; frame++) {
                firmware.convert(
                        random.doubles(firmware.frontEnd().inputs(), -900, 900).toArray(), out);
            }
            seeds.add(out.toByteArray());
        }
        return seeds;
    }

    @Override
    public boolean accepts(byte[] input) {
        if (input.length < 2) {
            return false;
        }
        List<List<Double>> whole = decode(input, input.length, false);
        int piece = 1 + Byte.toUnsignedInt(input[1]);
        Target.require(whole.equals(decode(input, piece, false)), "the size of the pieces changed the samples");
        decode(input, piece, true);
        return !whole.isEmpty();
    }

    private static List<List<Double>> decode(byte[] input, int piece, boolean pauses) {
        Line line = LINES.get(Math.floorMod(input[0], LINES.size()));
        FrameDecoder decoder = line.decoder.get();
        Samples samples = new Samples(line, new ArrayList<>());
        for (int at = 2; at < input.length; at += piece) {
            decoder.accept(Arrays.copyOfRange(input, at, at + piece), Math.min(piece, input.length - at), samples);
            if (pauses) {
                decoder.flush(samples);
            }
        }
        decoder.flush(samples);
        return samples.all;
    }
}
