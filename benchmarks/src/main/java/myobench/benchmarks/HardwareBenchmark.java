package myobench.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import myobench.hardware.amplifier.AmplifierSettings;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.Firmware;
import myobench.hardware.amplifier.FrameDecoder;
import myobench.hardware.bitalino.BitalinoDecoder;
import myobench.hardware.cyton.CytonDecoder;
import myobench.hardware.spikershield.SpikerDecoder;

/** The amplifiers' decoders, and a long capture. */
final class HardwareBenchmark {
    private static final int STREAM_S = 120;
    private static final int CHUNK_BYTES = 64;

    private HardwareBenchmark() {}

    static void decoders(Bench bench) throws IOException, InterruptedException {
        time("Cyton", "cyton", 8, "b", () -> new CytonDecoder(false));
        time("Cyton with Daisy", "cyton", 16, "b", () -> new CytonDecoder(true));
        time("BITalino", "bitalino", 6, "\u00FD", () -> new BitalinoDecoder(6));
        time("SpikerShield", "spikershield", 1, "", () -> new SpikerDecoder(1, 1023, message -> {}));
    }

    /** The emulator's own time is included. */
    static void capture(Bench bench) throws IOException, InterruptedException {
        for (String device : List.of("cyton", "bitalino", "spikershield")) {
            double seconds = bench.myobenchS(
                    1, "-Xmx128m", "hil capture --port emulated --seconds 3600 --out @hour.bdf --device " + device);
            Bench.atLeast(
                    "An hour's capture of a " + device + " in a 128 MB heap",
                    3600 / seconds,
                    "x",
                    1,
                    Bench.text(seconds));
        }
    }

    /** Random voltages, in chunks as small as a serial port gives them. */
    private static void time(String title, String device, int channels, String start, Supplier<FrameDecoder> decoders)
            throws IOException, InterruptedException {
        AmplifierSettings settings = AmplifierSettings.of(device, AmplifierSettings.EMULATED);
        Firmware firmware = settings.kind().emulate(settings, Device.upTo(channels));
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        start.chars().forEach(command -> firmware.receive(command, stream));
        Random random = new Random(1);
        for (int i = 0; i < STREAM_S * firmware.rateHz(); i++) {
            firmware.convert(
                    random.doubles(firmware.frontEnd().inputs(), -1500, 1500).toArray(), stream);
        }
        byte[] bytes = stream.toByteArray();
        Counter counter = new Counter();
        double seconds = Bench.medianS(5, () -> {
            FrameDecoder decoder = decoders.get();
            counter.samples = 0;
            for (int at = 0; at < bytes.length; at += CHUNK_BYTES) {
                int length = Math.min(CHUNK_BYTES, bytes.length - at);
                decoder.accept(Arrays.copyOfRange(bytes, at, at + length), length, counter);
            }
        });
        Bench.atLeast(
                title + " decoder over its device's rate", STREAM_S / seconds, "x", 100, counter.samples + " samples");
    }

    private static final class Counter implements FrameDecoder.Sink {
        private long samples;

        @Override
        public void sample(double[] counts) {
            samples++;
        }

        @Override
        public void lost(int count) {
            throw new IllegalStateException("a clean stream lost " + count + " samples");
        }
    }
}
