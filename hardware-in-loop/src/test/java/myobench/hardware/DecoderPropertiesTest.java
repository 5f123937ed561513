package myobench.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.bitalino.BitalinoDecoder;
import myobench.hardware.cyton.CytonDecoder;
import myobench.hardware.spikershield.SpikerDecoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Every device's decoder, on what its emulator sends for random voltages. */
class DecoderPropertiesTest {
    private static final int FRAMES = 80;

    enum Kind {
        CYTON("cyton", 8, "b"),
        DAISY("cyton", 16, "b"),
        BITALINO_1("bitalino", 1, "\u0005"),
        BITALINO_6("bitalino", 6, "\u00FD"),
        SHIELD_1("spikershield", 1, ""),
        SHIELD_3("spikershield", 3, "c:3;");

        private final String device;
        private final int channels;
        private final String start;

        Kind(String device, int channels, String start) {
            this.device = device;
            this.channels = channels;
            this.start = start;
        }

        FrameDecoder decoder() {
            return switch (device) {
                case "cyton" -> new CytonDecoder(channels > 8);
                case "bitalino" -> new BitalinoDecoder(channels);
                default -> new SpikerDecoder(channels, 1023, message -> {});
            };
        }

        List<byte[]> frames(Random random) {
            AmplifierSettings settings = AmplifierSettings.of(device, "emulated", "inputs=referential");
            Firmware firmware = settings.kind().emulate(settings, Device.upTo(channels));
            start.chars().forEach(command -> firmware.receive(command, new ByteArrayOutputStream()));
            double rangeUv = device.equals("cyton") ? 187_500 : 1600;
            return Stream.generate(() -> {
                        ByteArrayOutputStream out = new ByteArrayOutputStream();
                        firmware.convert(
                                random.doubles(firmware.frontEnd().inputs(), -rangeUv, rangeUv)
                                        .toArray(),
                                out);
                        return out.toByteArray();
                    })
                    .limit(FRAMES)
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        List<List<Integer>> decode(byte[] bytes) {
            return Decoded.of(decoder(), bytes, () -> bytes.length);
        }
    }

    @Property(tries = 300, seed = "1")
    void chunkingChangesNothingEvenInADamagedStream(
            @ForAll Kind kind, @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int longest) {
        Random random = new Random(seed);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        for (byte each : join(kind.frames(random))) {
            for (int copies = random.nextInt(300) == 0 ? random.nextInt(4) : 1; copies > 0; copies--) {
                damaged.write(random.nextInt(300) == 0 ? random.nextInt() : each);
            }
        }
        byte[] bytes = damaged.toByteArray();
        assertThat(Decoded.of(kind.decoder(), bytes, () -> 1 + random.nextInt(longest)))
                .isNotEmpty()
                .isEqualTo(kind.decode(bytes));
    }

    @Property(tries = 500, seed = "2")
    void lockIsRegainedAfterAnyGarbageAnywhere(
            @ForAll Kind kind, @ForAll long seed, @ForAll @Size(min = 1, max = 200) byte[] garbage) {
        Random random = new Random(seed);
        byte[] clean = join(kind.frames(random));
        int at = clean.length / 4 + random.nextInt(clean.length / 4);
        List<List<Integer>> sent = kind.decode(clean);
        List<List<Integer>> got = kind.decode(
                join(List.of(Arrays.copyOf(clean, at), garbage, Arrays.copyOfRange(clean, at, clean.length))));
        int sure = sent.size() / 8;
        assertThat(got.subList(0, sure)).isEqualTo(sent.subList(0, sure));
        assertThat(got.subList(got.size() - 3 * sure, got.size()))
                .isEqualTo(sent.subList(sent.size() - 3 * sure, sent.size()));
        if (!kind.device.equals("spikershield")) {
            assertThat(got).hasSameSizeAs(sent);
            assertThat(IntStream.range(0, sent.size()).filter(i -> !got.get(i).equals(sent.get(i))))
                    .hasSizeLessThanOrEqualTo(1);
        }
    }

    @Property(tries = 200, seed = "3")
    void aCounterKeepsEveryFrameAroundGarbageBetweenTwo(
            @ForAll @IntRange(max = 3) int which, @ForAll long seed, @ForAll @Size(max = 100) byte[] garbage) {
        Kind kind = Kind.values()[which];
        Random random = new Random(seed);
        List<byte[]> frames = kind.frames(random);
        List<List<Integer>> sent = kind.decode(join(frames));
        frames.add(10 + random.nextInt(50), garbage);
        assertThat(kind.decode(join(frames))).isEqualTo(sent);
    }

    @Property(tries = 200, seed = "4")
    void aCounterCountsLostFrames(
            @ForAll boolean cyton, @ForAll long seed, @ForAll @IntRange(min = 1, max = 15) int lost) {
        Kind kind = cyton ? Kind.CYTON : Kind.BITALINO_6;
        Random random = new Random(seed);
        List<byte[]> frames = kind.frames(random);
        List<List<Integer>> expected = kind.decode(join(frames));
        int at = 5 + random.nextInt(50);
        frames.subList(at, at + lost).clear();
        Collections.fill(expected.subList(at, at + lost), Decoded.LOST);
        assertThat(kind.decode(join(frames))).isEqualTo(expected);
    }

    private static byte[] join(List<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }
}
