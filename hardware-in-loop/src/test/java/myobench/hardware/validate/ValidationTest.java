package myobench.hardware.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import myobench.documents.BadInputException;
import myobench.hardware.ScriptedLink;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Rig;
import myobench.hardware.emulator.EmulatedLinks;
import myobench.reports.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    /** Half the usual work: one output, and one shorted input beside its own. */
    private static final String SMALL = "wiring=[{input: 1, output: 1, ratio: 1000}, {input: 2}]";

    @ParameterizedTest
    @CsvSource({
        "bitalino, ''",
        "cyton, lowerCornerHz",
        "daisy, lowerCornerHz",
        "spikershield, gain mainsRejectionDb lostSamples",
        "sound, gain mainsRejectionDb lostSamples"
    })
    void aHealthyBenchPassesAndSkipsWhatItCannotShow(String device, String skipped) {
        Outcome outcome = validate(device);
        assertThat(failed(outcome)).isEmpty();
        assertThat(String.join(" ", outcome.skipped().keySet())).isEqualTo(skipped);
        assertThat(outcome.expectations()).hasSizeGreaterThan(8);
        if (device.equals("cyton") || device.equals("daisy")) {
            // Where (sin x / x)^3 is 3 dB down, for the Daisy times cos x.
            assertThat(value(outcome, "upperCornerHz"))
                    .isCloseTo(device.equals("cyton") ? 65.49 : 46.02, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cyton    | gain=1.07           | gain          | 1.07  | 0.5
            bitalino | gain=0.9            | gain          | 0.9   | 0.5
            cyton    | gain=-1             | gain          | -1    | 0.5
            bitalino | lowPassHz=300       | upperCornerHz | 300   | 3
            bitalino | highPassHz=40       | lowerCornerHz | 40    | 3
            bitalino | noiseUv=8           | noiseUv       | 8.19  | 5
            cyton    | humUv=3             | humUv         | 1.736 | 3
            cyton    | offsetUv=-300       | offsetUv      | -300  | 0.5
            bitalino | crosstalk=0.05      | crosstalk     | 0.05  | 2
            cyton    | clockErrorPpm=-6000 | clockErrorPpm | -6000 | 1
            bitalino | clockErrorPpm=5000  | clockErrorPpm | 5000  | 0.1
            bitalino | delayMs=400         | delayMs       | 400   | 3
            bitalino | burstMs=600         | delayMs       | 570   | 3
            """)
    void aFaultFailsItsOwnMeasurementAloneAndIsRecovered(
            String device, String fault, String name, double expected, double percent) {
        Outcome outcome = validate(device, SMALL, "faults." + fault);
        assertThat(failed(outcome)).containsExactly(name);
        assertThat(value(outcome, name)).isCloseTo(expected, withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bitalino     | faults.deadInputs=[1]               | deadInputs gain
            spikershield | faults.deadInputs=[1]               | deadInputs
            bitalino     | faults.swappedInputs=[1,2]          | deadInputs gain
            bitalino     | faults.clipUv=800                   | nonlinearity distortion
            cyton        | faults.highPassHz=5                 | lowerCornerHz
            cyton        | faults.lowPassHz=30                 | upperCornerHz
            cyton        | faults.droppedBytes=0.0005          | lostSamples
            cyton        | faults.corruptedBytes=0.0005        | lostSamples
            bitalino     | faults.corruptedBytes=0.001         | lostSamples
            spikershield | faults.droppedBytes=0.0001          | lostSamples
            bitalino     | faults={silentAtS: 9, silentForS: 1} | lostSamples
            cyton        | output.calibration=1.05             | gain
            cyton        | expect.mainsRejectionDb.atLeast=80  | mainsRejectionDb
            """)
    void aFaultFailsWhatShouldCatchIt(String device, String setting, String names) {
        assertThat(failed(validate(device, SMALL, setting))).contains(names.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"rigol-dg1000z, DG1022Z", "siglent-sdg2000x, SDG2042X"})
    void anotherGeneratorRecoversTheSameGainAndIsNamed(String model, String name) {
        Outcome outcome = validate("cyton", SMALL, "output.model=" + model, "faults={frontPanel: used, gain: 1.01}");
        assertThat(failed(outcome)).isEmpty();
        assertThat(value(outcome, "gain")).isCloseTo(1.01, withinPercentage(0.1));
        assertThat(outcome.details().path("generator").asText()).contains(name);
        assertThat(outcome.description()).contains(name);
    }

    @Test
    void aCytonsOwnOscillatorMayRunAsFastAsARealOneDoes() {
        Outcome outcome = validate("cyton", SMALL, "faults.clockErrorPpm=2190");
        assertThat(failed(outcome)).isEmpty();
        assertThat(value(outcome, "clockErrorPpm")).isCloseTo(2190, withinPercentage(1));
    }

    @Test
    void exchangedLeadsOfTwoOutputsShowAsDeadEvenWithCrosstalk() {
        Outcome outcome = validate("bitalino", "faults={swappedInputs: [1, 2], crosstalk: 0.01}");
        assertThat(value(outcome, "deadInputs")).isEqualTo(2);
        assertThat(outcome.description()).contains("inputs: 1, 2.");
    }

    @Test
    void mainsRejectionIsRecoveredBesideHum() {
        Outcome outcome = validate(
                "cyton",
                "wiring=[{input: 1, output: 1, ratio: 1000}, {input: 2, output: 1, ratio: 1, mode: common}]",
                "faults={cmrrDb: 80, humUv: 300}",
                "mainsHz=60");
        assertThat(failed(outcome)).contains("mainsRejectionDb");
        assertThat(value(outcome, "mainsRejectionDb")).isCloseTo(80, within(0.1));
        assertThat(outcome.skipped()).containsKey("crosstalk");
    }

    @Test
    void anUnknownScaleIsMeasuredAndAGivenOneIsChecked() {
        assertThat(value(validate("spikershield", SMALL), "uvPerCount")).isCloseTo(5, withinPercentage(0.5));
        assertThat(value(validate("spikershield", SMALL, "amplifier.uvPerCount=6"), "gain"))
                .isCloseTo(1.2, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"levelUv=1700, clips at 1632 uV", "output.limitV=0.5, over output.limitV of 0.5 V"})
    void aLevelThatIsTooHighIsRefusedBeforeAnythingIsSent(String setting, String message) {
        Bench bench = Bench.load("emulated-bitalino", setting);
        ScriptedLink generator = new ScriptedLink("", Map.of());
        try (Rig rig = new Rig(bench, new EmulatedLinks(bench.emulator()).amplifier(), () -> generator, note -> {})) {
            assertThatThrownBy(() -> Validation.run(rig, ""))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message);
        }
        assertThat(generator.heard()).isEmpty();
    }

    private static Outcome validate(String device, String... settings) {
        try (Rig rig = Rig.open(Bench.load("emulated-" + device, settings), note -> {})) {
            return Validation.run(rig, "");
        }
    }

    private static List<String> failed(Outcome outcome) {
        return outcome.expectations().stream()
                .filter(each -> !each.passed())
                .map(each -> each.measurement().name())
                .toList();
    }

    private static double value(Outcome outcome, String name) {
        return outcome.toJson().path("measurements").path(name).path("value").asDouble(Double.NaN);
    }
}
