package myobench.hardware.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import myobench.hardware.amplifier.Amplifier;
import myobench.hardware.amplifier.Capture;
import myobench.hardware.bench.Bench;
import myobench.hardware.capture.Amplifiers;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import myobench.hardware.link.SerialLink;
import myobench.hardware.stimulus.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real serial and TCP code, against pseudo-terminals and loopback ports that the tests make. */
@EnabledOnOs(OS.LINUX)
@Isolated
class EmulatorServerTest {
    @ParameterizedTest
    @ValueSource(strings = {"cyton", "bitalino", "spikershield"})
    void aDriverReadsItsEmulatorThroughASerialPort(String device) {
        Bench bench = Bench.load("emulated-" + device, "faults.offsetUv=600");
        try (EmulatorServer server = new EmulatorServer(bench.emulator());
                Amplifier amplifier = Amplifiers.connect(bench.amplifier().at(server.port()), "1-2", Faults.NONE);
                Capture capture = amplifier.start(60)) {
            // The emulated shield has 5 uV to a count.
            double expected = device.equals("spikershield") ? 512 + 120 : 600;
            double[] values = new double[120];
            Arrays.fill(values, expected);
            assertThat(capture.readAll().values()).containsExactly(values, within(10.0));
        }
    }

    @Test
    void anUnpluggedPortIsGoneBothWays() {
        EmulatorServer server = new EmulatorServer(Bench.load("emulated-cyton").emulator());
        try (Link link = SerialLink.open(server.port(), 115_200)) {
            server.close();
            assertThatThrownBy(() -> link.read(new byte[8])).hasMessageContaining("has gone");
            assertThatThrownBy(() -> link.send("b")).hasMessageContaining("has gone");
        }
    }

    @Test
    void whatIsNoPortIsNotOpened(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> SerialLink.open(folder.resolve("absent").toString(), 9600))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("no such port");
        String file = Files.createFile(folder.resolve("notes")).toString();
        assertThatThrownBy(() -> SerialLink.open(file, 9600)).hasMessageContaining("is not a serial port");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keysight-33500b", "rigol-dg1000z", "siglent-sdg2000x"})
    void theGeneratorTakesALargeBlockOverTcpAndIsSwitchedOffInMidBurst(String model) {
        Bench bench = Bench.load("emulated-cyton", "output.model=" + model);
        Emulator emulator = bench.emulator();
        try (EmulatorServer server = new EmulatorServer(emulator)) {
            try (Generator generator =
                    new Generator(bench.servedBy(server).output()::connectGenerator, null, 2, 8000)) {
                generator.load(new double[][] {
                    {}, new Random(1).doubles(500_000, -1, 1).toArray()
                });
                generator.play();
                assertThat(emulator.generatorOn()).isTrue();
            }
            assertThat(emulator.generatorOn()).isFalse();
        }
    }
}
