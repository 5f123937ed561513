package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.TextFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program is told, when it may be started, and what becomes of one that misbehaves. */
class ProgramProtocolTest {
    @TempDir
    Path folder;

    private Path manifest;

    @BeforeEach
    void prepare() throws IOException {
        Python.orSkip();
        manifest = Bursts.write(folder);
        Files.writeString(folder.resolve("unruly.py"), TextFiles.resource(ProgramProtocolTest.class, "unruly.py"));
    }

    @Test
    void aProgramGetsTrainingLabelsAndThenOnlyThePastSamples() throws IOException {
        JsonNode scores = Invocation.json(
                "evaluate",
                "--data",
                manifest,
                "--plugin",
                plugin("recognizer", "honest", 600),
                "--recognizer",
                "mine",
                "--set",
                "system.mine.options.depth=3");

        assertThat(scores.path("trialAccuracy").asDouble()).isEqualTo(0.25);
        List<JsonNode> requests = requests();
        assertThat(requests.get(0).path("options").toString()).isEqualTo("{\"depth\":\"3\"}");
        int start = Bursts.TRIALS / 2 + 2;
        assertThat(requests.subList(1, 5))
                .extracting(each -> each.path("label").asText())
                .containsExactly("rest", "left", "rest", "right");
        assertThat(requests.get(start).path("model").toString()).isEqualTo("[null,1]");
        List<JsonNode> tests = requests.subList(start + 1, requests.size());
        assertThat(tests)
                .allSatisfy(
                        each -> assertThat(each.fieldNames()).toIterable().containsExactly("id", "type", "samples"));
        assertThat(tests.get(0).path("samples")).hasSize(Bursts.RATE_HZ / 4);
        assertThat(tests.subList(1, tests.size()))
                .allSatisfy(each -> assertThat(each.path("samples")).hasSize(Bursts.RATE_HZ / 20));
        assertThat(tests.stream()
                        .flatMap(each -> each.path("samples").valueStream())
                        .map(row -> row.get(0).asDouble()))
                .containsExactlyElementsOf(
                        testSamples().stream().map(row -> row.get(0)).toList());
        assertThat(Files.readAllLines(folder.resolve("pids"))).hasSize(1);
    }

    @Test
    void eachTrainingTrialHasItsSubjectDayAndRepetition() throws IOException {
        Files.writeString(manifest, """
                file,label,subject,day,rate_hz,start_s,end_s
                arm.csv,rest,ann,mon,200,0,2
                arm.csv,left,ann,mon,200,2,4
                arm.csv,rest,ann,mon,200,4,6
                arm.csv,rest,ann,tue,200,8,10
                arm.csv,left,bob,mon,200,10,12
                """);

        Invocation.json(
                "train",
                "--data",
                manifest,
                "--recognizer",
                "mine",
                "--out",
                folder.resolve("model.json"),
                "--plugin",
                plugin("recognizer", "honest", 600));

        assertThat(requests("trial"))
                .extracting(each -> Stream.of("label", "subject", "day", "repetition")
                        .map(key -> each.path(key).textValue())
                        .collect(Collectors.joining(" ")))
                .containsExactly(
                        "rest ann mon 1", "left ann mon 1", "rest ann mon 2", "rest ann tue 1", "left bob mon 1");
    }

    @Test
    void aBatchHoldsEveryWindowAndTheExactSamples() throws IOException {
        Invocation run = use("recognizer", batched("honest"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(requests("samples")).isEmpty();
        assertThat(requests("batch")).singleElement().satisfies(batch -> {
            // 24 s hold (24 - 0.25) / 0.05 + 1 windows.
            assertThat(batch.path("windows").asInt()).isEqualTo(476);
            DoubleBuffer values = ByteBuffer.wrap(
                            Base64.getDecoder().decode(batch.path("samples").asText()))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer();
            assertThat(IntStream.range(0, values.limit()).mapToObj(values::get))
                    .containsExactlyElementsOf(
                            testSamples().stream().flatMap(List::stream).toList());
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"short | a list of 476 \"answers\"", "up | but one answer is {up=1.0}"})
    void aFaultyBatchExitsWithThree(String mode, String message) throws IOException {
        Invocation run = use("recognizer", batched(mode));

        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(Status.FAULT);
    }

    @Test
    void onlyDebugShowsTheStderrOfAProgramThatSucceeds() throws IOException {
        Path plugin = batched("honest");
        Invocation debugged =
                Invocation.of("evaluate", "--data", manifest, "--recognizer", "mine", "--plugin", plugin, "--debug");

        assertThat(debugged.status()).isZero();
        assertThat(debugged.err().lines()).containsOnlyOnce("mine: my last words");
        assertThat(use("recognizer", plugin).err()).doesNotContain("my last words");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "recognizer | crash | exited with code 7 before it answered samples",
                "recognizer | stdout | flooded stdout",
                "recognizer | stderr | flooded stderr",
                "recognizer | prose | expected one JSON object on a line",
                "recognizer | twice | expected one reply to each request",
                "recognizer | {\"label\": 3} | expected either a \"label\"",
                "recognizer | {\"label\": \"up\"} | expected one of the labels rest, left, right",
                "recognizer | {\"probabilities\": {\"left\": 0.9, \"right\": 0.9}} | add up to 1",
                "decomposer | crash | exited with code 7 before it answered decompose",
                "decomposer | {\"units\": [[1, 2]]} | each with the numbers \"firingsS\"",
                "decomposer | {\"units\": [{\"firingsS\": [10, 2000]}]} | in seconds from 0 to 9.6"
            })
    void aFaultExitsWithThreeAndLeavesNoProcess(String kind, String mode, String message) throws Exception {
        Invocation run = use(kind, plugin(kind, mode, 600));

        assertThat(run.err()).contains("the plug-in mine", message, "my last words");
        assertThat(run.err().lines()).hasSize(1);
        assertThat(run.status()).isEqualTo(Status.FAULT);
        assertThat(run.out()).isEmpty();
        assertAllGone();
    }

    @Test
    void aHangExitsWithThreeAndLeavesNoProcess() throws Exception {
        Invocation run = use("recognizer", plugin("recognizer", "hang", 1));

        assertThat(run.err()).contains("did not answer train within 1 s");
        assertThat(run.status()).isEqualTo(Status.FAULT);
        assertAllGone();
    }

    @Test
    @Tag("slow")
    void aProgramThatOutstaysItsInputIsEnded() throws Exception {
        assertThat(use("recognizer", plugin("recognizer", "linger", 600)).status())
                .isZero();
        assertAllGone();
    }

    @Test
    void noFileStartsAProgramWithoutTheFlag() throws IOException {
        Path plugin = plugin("recognizer", "honest", 600);
        Path model = folder.resolve("mine.model.json");
        Invocation.json("train", "--data", manifest, "--recognizer", "mine", "--out", model, "--plugin", plugin);
        Files.delete(folder.resolve("pids"));
        Path scenario = Files.writeString(
                folder.resolve("theirs.yaml"), "base: armband\nsystem: {recognizer: mine, mine: {options: {}}}");
        Path feature = Files.writeString(folder.resolve("theirs.feature"), """
                Feature: Theirs
                  Scenario: Theirs
                    Given the "armband" scenario
                    And the "mine" recognizer
                    When the system is tested
                    Then the scenario passes
                """);

        Invocation.of("run", scenario).assertRefused("--plugin");
        Invocation.of("run", feature).assertRefused("--plugin");
        Invocation.of("recognize", "--model", model, folder.resolve("arm.csv"), "--rate", 200)
                .assertRefused("--plugin");
        Invocation.of("run", plugin).assertRefused("mine.plugin.yaml");
        assertThat(folder.resolve("pids")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{recognizer: mine, command: python3 unruly.py} | is shell text",
                "{recognizer: mine} | command is missing",
                "{command: [python3]} | must give the program's name",
                "{recognizer: lda, command: [python3]} | is taken",
                "{recognizer: vote, command: [python3]} | is taken",
                "{recognizer: My.Own, command: [python3]} | lower-case letters",
                "{decomposer: mine, batch: true, command: [python3]} | is for recognizers",
                "{format: 2, recognizer: mine, command: [python3]} | format"
            })
    void aBadPluginFileIsRefused(String text, String message) throws IOException {
        use("recognizer", Files.writeString(folder.resolve("bad.yaml"), text)).assertRefused(message);
    }

    @Test
    void aMissingProgramExitsWithThree() throws IOException {
        Invocation run = use(
                "recognizer", Files.writeString(folder.resolve("gone.yaml"), "{recognizer: mine, command: [./gone]}"));

        assertThat(run.err()).contains("./gone");
        assertThat(run.status()).isEqualTo(Status.FAULT);
    }

    private Invocation use(String kind, Path plugin) {
        return kind.equals("recognizer")
                ? Invocation.of("evaluate", "--data", manifest, "--recognizer", "mine", "--plugin", plugin)
                : Invocation.of(
                        "decompose", folder.resolve("arm.csv"), "--rate", 1000, "--method", "mine", "--plugin", plugin);
    }

    private Path plugin(String kind, String mode, double timeoutS) throws IOException {
        ObjectNode keys = Json.document().put(kind, "mine").put("timeoutS", timeoutS);
        keys.putArray("command").add("python3").add("unruly.py").add(mode);
        return Files.writeString(folder.resolve("mine.plugin.yaml"), keys.toString());
    }

    private Path batched(String mode) throws IOException {
        return Files.writeString(
                folder.resolve("mine.plugin.yaml"),
                "{recognizer: mine, batch: true, encoding: base64, command: [python3, unruly.py, " + mode + "]}");
    }

    private List<JsonNode> requests() throws IOException {
        return Files.readAllLines(folder.resolve("requests")).stream()
                .map(line -> Json.parse(line).orElseThrow())
                .toList();
    }

    private List<JsonNode> requests(String type) throws IOException {
        return requests().stream()
                .filter(each -> each.path("type").asText().equals(type))
                .toList();
    }

    private List<List<Double>> testSamples() throws IOException {
        return Files.readAllLines(folder.resolve("arm.csv")).stream()
                .skip(Bursts.TRIALS / 2 * Bursts.TRIAL_S * Bursts.RATE_HZ)
                .map(line -> Stream.of(line.split(",", -1)).map(Double::valueOf).toList())
                .toList();
    }

    /** A killed orphan may stay listed until it is reaped, but no longer has a command. */
    private void assertAllGone() throws IOException, InterruptedException {
        assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "without setsid, orphans cannot be found");
        Path pids = folder.resolve("pids");
        List<ProcessHandle> left = (Files.exists(pids) ? Files.readAllLines(pids) : List.<String>of())
                .stream()
                        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                        .collect(Collectors.toList());
        for (int tries = 0; tries < 600 && !left.isEmpty(); tries++) {
            Thread.sleep(50);
            left.removeIf(process -> process.info().command().isEmpty());
        }
        assertThat(left).isEmpty();
    }
}
