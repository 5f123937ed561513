package myobench.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Keys;
import myobench.scenarios.Library;
import myobench.scenarios.PluginRegistry;
import myobench.scenarios.ResolvedScenario;
import myobench.scenarios.Runner;
import myobench.scenarios.Scenario;
import myobench.scenarios.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            armband | noise.snr=3 | unknown key noise.snr, did you mean snrDb?
            armband | snrDb=3 | did you mean noise.snrDb?
            armband | test.shift.around=3 | unknown key test.shift.around, did you mean aroundMm?
            armband | test.seed=3 | unknown key test.seed
            armband | task.effort=1.5 | task.effort is 1.5; expected 0.005 to 1
            armband | subjects=2.5 | expected a whole number
            armband | subjects=5000 | expected 1 to 1000
            armband | format=2 | format is 2
            armband | task.set=keybad | did you mean keypad?
            armband | body.limb=leg | Known: forearm, upper-arm
            armband | system.recognizer=ldb | did you mean lda?
            armband | expect.windowAcuracy.atLeast=1 | is not measured in this scenario, did you mean windowAccuracy?
            armband | amplifier.lowPassHz=600 | amplifier.lowPassHz is 600; expected less than half the sample rate, 500
            armband | amplifier.highPassHz=470 | amplifier.highPassHz is 470
            armband | test.amplifier.rateHz=2000 | test.amplifier.rateHz must be the same in training and testing
            armband | muscles.supinator.depthMm=40 | muscles.supinator.depthMm takes the muscle to 50 mm
            armband | muscles.supinator.endPlateMm=255 | the limb runs from 0 to 260
            armband | body.fatMm=29 | body.fatMm leaves 2.5 mm for muscle
            armband | gestures.grip.muscles.biceps=1 | gestures.grip.muscles.biceps has the unknown name biceps
            armband | test.shift.alongMm=200 | test.shift.alongMm puts an electrode of channel 1 at 277.0 mm, off the limb
            armband | electrodes.alongMm=2 | electrodes.alongMm puts an electrode
            armband | test.faults.dead=9 | test.faults.dead is [9]; expected channels from 1 to 8
            armband | faults.swapped=1 | expected pairs of channels
            armband | task={repetitions: 1000, holdS: 60} | task.repetitions makes a recording of
            grid | electrodes.rows=64 | electrodes.rows gives 320 channels
            grid | task.durationS=1e9 | task.durationS is 1e9
            array | electrodes.channels=60 | off the limb
            armbend | seed=1 | unknown scenario armbend, did you mean armband?
            """)
    void whatCannotBeRunIsRefusedByName(String source, String setting, String message) {
        assertThatThrownBy(() -> new Runner(Scenario.load(source, setting)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anErrorInAFileNamesItsLine() throws IOException {
        String source = file("arm.yaml", "format: 1\nnoise:\n  snr: 3\n");
        assertThatThrownBy(() -> Scenario.load(source))
                .hasMessageContaining("arm.yaml:3: unknown key noise.snr, did you mean snrDb?");
    }

    @Test
    void keysLieOverTheBaseAndTestKeysOverBoth() throws IOException {
        file("first.yaml", "base: joystick\nnoise: {snrDb: 5}\nexpect: {trialAccuracy: null}\n");
        Scenario scenario = Scenario.load(
                file("second.json", "{\"base\": \"first.yaml\", \"test\": {\"noise\": {\"snrDb\": 1}}}"),
                "task.effort=0.7");
        assertThat(scenario.name()).isEqualTo("second");
        assertThat(scenario.train().noise().snrDb()).isEqualTo(5);
        assertThat(scenario.test().noise().snrDb()).isEqualTo(1);
        assertThat(scenario.test().task().effort()).isEqualTo(0.7);
        assertThat(scenario.test().amplifier().rateHz()).isEqualTo(6000);
        assertThat(scenario.heading().expect())
                .doesNotContainKey("trialAccuracy")
                .isNotEmpty();
        assertThatThrownBy(() -> Scenario.load(file("loop.yaml", "base: loop.yaml")))
                .hasMessageContaining("leads back");
    }

    @Test
    void aResolvedScenarioIsTheSameScenario() {
        for (String name : Library.NAMES) {
            Scenario original = Scenario.load(
                    name, "test.noise.mains.amplitudeUv=3", "faults.liftOff.channels=1", "test.faults.liftOff=null");
            Scenario again =
                    ResolvedScenario.read("record", ResolvedScenario.of(original), PluginRegistry.NONE, List.of());
            assertThat(again.train()).as(name).isEqualTo(original.train());
            assertThat(again.test()).as(name).isEqualTo(original.test());
            assertThat(ResolvedScenario.of(again)).as(name).isEqualTo(ResolvedScenario.of(original));
        }
    }

    @Test
    void theSchemaHasEveryKey() {
        JsonNode schema = Schema.of(PluginRegistry.NONE);
        for (Keys.Description key : Scenario.keys(PluginRegistry.NONE)) {
            String pointer = ("." + key.key())
                    .replace(".expect.NAME", ".expect/additionalProperties/anyOf/1")
                    .replace(".NAME", "/additionalProperties")
                    .replace("[]", "/anyOf/0/items")
                    .replace(".", "/properties/");
            assertThat(schema.at(pointer).isObject()).as(key.key()).isTrue();
        }
        assertThat(schema.at("/properties/test/properties/task/properties/effort/maximum")
                        .asDouble())
                .isEqualTo(1);
    }
}
