package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationCommandsTest {
    private static final String HEADER = "file,label,role,rate_hz,start_s,end_s\n";

    @TempDir
    Path folder;

    private Path manifest;
    private Path model;
    private Path today;

    /** Today the ring of three has turned by one electrode, so that left looks as right did. */
    @BeforeEach
    void writeData() throws IOException {
        manifest = Bursts.write(folder);
        model = folder.resolve("model.json");
        today = Files.write(
                folder.resolve("today.csv"),
                Files.readAllLines(folder.resolve("arm.csv")).stream()
                        .map(line -> line.replaceFirst("(.*),(.*)", "$2,$1"))
                        .toList());
        Invocation.json("train", "--data", manifest, "--set", "system.commands.left=fire", "--out", model);
    }

    private JsonNode recognize(Path with) {
        return Invocation.json("recognize", "--model", with, today, "--rate", 200);
    }

    @Test
    void calibrateUndoesATurnWithoutLabels() {
        Path adapted = folder.resolve("adapted.json");
        assertThat(recognize(model).at("/commands/0/label").asText()).isEqualTo("right");
        JsonNode summary =
                Invocation.json("calibrate", "--model", model, today, "--rate", 200, "--ring", "--out", adapted);
        assertThat(summary.get("turnDeg").asDouble()).isCloseTo(120, within(15.0));
        assertThat(recognize(adapted).findValuesAsText("action")).hasSize(12).startsWith("fire", "stick right");
    }

    @Test
    void recognizeWarnsOfASignalUnlikeTheTraining() {
        Invocation run = Invocation.of("recognize", "--model", model, today, "--rate", 200, "--channels", "2,3,1");
        assertThat(run.err()).isEmpty();
        Path one = folder.resolve("left.json");
        Invocation.json("train", "--data", manifest, "--labels", "rest,left", "--out", one);
        assertThat(Invocation.of("recognize", "--model", one, today, "--rate", 200)
                        .err())
                .contains("unlike anything in training");
    }

    @Test
    void evaluateAdaptsOnlyWhenAskedAndNeverToATestRow() throws IOException {
        List<String> lines = Files.readAllLines(manifest);
        String turned = String.join("\n", lines.subList(1, lines.size())).replaceAll("arm(.*test)", "today$1");
        Files.writeString(manifest, HEADER + turned + "\ntoday.csv,,calibrate,200,0,8");
        assertThat(trialAccuracy("--set", "system.inARow=2")).isLessThan(0.8);
        assertThat(trialAccuracy("--ring", "--calibrate")).isOne();

        Files.writeString(manifest, HEADER + turned + "\ntoday.csv,,calibrate,200,20,28");
        Invocation.of("evaluate", "--data", manifest, "--ring").assertRefused("overlaps");
    }

    private double trialAccuracy(String flag, String other) {
        return Invocation.json("evaluate", "--data", manifest, flag, other)
                .get("trialAccuracy")
                .asDouble();
    }

    @Test
    void rejectionTradesWindowsForAccuracy() {
        JsonNode result =
                Invocation.json("evaluate", "--data", manifest, "--window-ms", 10, "--set", "system.rejectBelow=0.9");
        double rejected = result.get("rejectedShare").asDouble();
        assertThat(rejected).isBetween(0.05, 0.9);
        assertThat(result.get("acceptedAccuracy").asDouble())
                .isCloseTo(result.get("windowAccuracy").asDouble() / (1 - rejected), within(1e-9));
    }

    @Test
    void refusesWhatIsNoCalibration() throws IOException {
        Path out = folder.resolve("never.json");
        Invocation.of("calibrate", "--model", model, "--out", out).assertRefused("either recordings or --data");
        Invocation.of("calibrate", "--model", model, today, "--rate", 200, "--out", model)
                .assertRefused("is an input");
        Invocation.of("calibrate", "--model", model, today, "--rate", 100, "--out", out)
                .assertRefused("model expects 200 Hz");
        Files.writeString(manifest, HEADER + "today.csv,,calibrate,200,0,2");
        Invocation.of("calibrate", "--model", model, "--data", manifest, "--out", out)
                .assertRefused("no gesture, only rest");
        assertThat(out).doesNotExist();
    }
}
