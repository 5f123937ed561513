package myobench.hardware.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.hardware.ScriptedLink;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Rig;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.hardware.emulator.Emulator;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
    private static final String NO_ERROR = "+0,\"No error\"\n";
    private static final double[] WAVE = {0, 0.50002, 1, 0.50002, 0, -0.50002, -1, -0.50002};

    private final Bench bench = Bench.load("emulated-bitalino");
    private final Emulator emulator = bench.emulator();
    private final EmulatedLinks links = new EmulatedLinks(emulator);

    @Test
    void anErrorInTheQueueStopsItBeforeTheOutputGoesOn() {
        try (Generator generator = new Generator(links::generator, null, 1, 8000)) {
            assertThatThrownBy(() -> generator.load(new double[][] {{0, 1, 0}}))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("-222,\"Data out of range\" to SOUR1:DATA:ARB:DAC");
            assertThat(emulator.generatorOn()).isFalse();
        }
    }

    @Test
    void aSilentGeneratorIsGivenUp() {
        ScriptedLink link = new ScriptedLink("", Map.of());
        try (Generator generator = new Generator(() -> link, null, 1, 8000)) {
            assertThatThrownBy(() -> generator.load(new double[][] {WAVE})).hasMessageContaining("does not answer");
        }
        assertThat(link.nowS()).isLessThan(5);
        assertThat(link.closed()).isTrue();
    }

    @Test
    void theOutputIsOffAfterTheAmplifierFailsInTheMiddle() {
        Emulator failing = Bench.load("emulated-bitalino", "faults.unplugAtS=1").emulator();
        EmulatedLinks itsLinks = new EmulatedLinks(failing);
        try (Rig rig = new Rig(bench, itsLinks.amplifier(), itsLinks::generator, note -> {})) {
            assertThatThrownBy(() -> rig.play(Map.of(1, new double[8000]))).hasMessageContaining("has gone");
            assertThat(failing.generatorOn()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"output.limitV=0.9, over output.limitV", "output.fullScaleV=0.9, clips at 0.9 V"})
    void nothingTooLoudIsSent(String setting, String message) {
        OutputSettings settings = Bench.load("emulated-bitalino", setting).output();
        try (Output output = new GuardedOutput(settings, new Generator(links::generator, null, 2, 8000))) {
            assertThatThrownBy(() -> output.load(new double[][] {new double[8], WAVE}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message);
            assertThatThrownBy(() -> output.load(new double[][] {{Double.NaN}})).isInstanceOf(BadInputException.class);
            assertThat(emulator.generatorOn()).isFalse();
            output.load(new double[][] {new double[8]});
            assertThat(emulator.generatorOn()).isTrue();
        }
        assertThat(emulator.generatorOn()).isFalse();
    }

    @Test
    void theEmulatorTakesLongFormsAndKeepsAQueueOfTwenty() {
        Link link = links.generator();
        link.send(":source2:voltage:offset 1\nOUTPut2 ON\noutp2?\n" + "NONSENSE\n".repeat(25) + "*RST\n");
        link.send("SYSTem:ERRor?\n".repeat(21));
        assertThat(link.await(Pattern.compile("(?s).*No error\"\n"), 1))
                .contains("1\n" + "-113,\"Undefined header\"\n".repeat(19) + "-350,\"Error queue overflow\"\n"
                        + NO_ERROR);
    }
}
