package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitCommandsTest {
    private static final String SEGMENTS = """
            {"format": 1, "segments": [{"label": "rest", "startS": 0, "endS": 2}, {"label": "left", "startS": 2, "endS": 3},
              {"label": "rest", "startS": 3, "endS": 5}, {"label": "right", "startS": 5, "endS": 6}]}""";

    @TempDir
    Path folder;

    @Test
    void aSimulatedFileIsDecomposedAndScoredWithItsReport() {
        Invocation.json("simulate", "dvca-paper", "--set", "subjects=1", "--format", "mat", "--out", folder);
        Path units = folder.resolve("units");
        JsonNode found = Invocation.json(
                "decompose", folder.resolve("subject1-day1-test.mat"), "--spacing-mm", 5, "--out", units);
        assertThat(found.path("units")).hasSize(2);
        assertThat(found.at("/units/0/direction").asText()).isEqualTo("toward-last");
        Path truth = folder.resolve("subject1-day1-test.truth.json");
        Path report = folder.resolve("report");
        JsonNode score =
                Invocation.json("score", "--truth", truth, "--found", units.resolve("result.json"), "--out", report);
        assertThat(value(score, "firingAgreement")).isEqualTo(1);
        assertThat(value(score, "waveshapeError")).isLessThan(0.03);
        assertThat(value(score, "velocityError")).isLessThan(0.05);
        assertThat(units.resolve("index.html")).content().contains("Residual");
        assertThat(report.resolve("index.html"))
                .content()
                .contains("True and found waveshapes", "True and found firings");
        Invocation.of("score", "--truth", truth, "--found", units.resolve("result.json"), "--out", units)
                .assertRefused("is an input of this command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2000 | --rate 2000 --grid 13x5           | has 3 channels, but a grid of 13x5 has 65
            2000 | --rate 2000 --grid 13             | expected rows and columns
            20   | --rate 2000                       | too short at 0.01 s
            600  | --rate 2000 --method grid         | needs at least 1 s
            2000 | --units 2                         | give --rate
            2000 | --rate 200                        | at least 500 Hz
            2000 | --rate 2000 --channels 2          | every channel is flat
            2000 | --rate 2000 --units 0             | expected 1 or more
            2000 | --rate 2000 --spacing-mm 0        | --spacing-mm is 0
            2000 | --rate 2000 --method dvac         | dvca
            2000 | --rate 2000 --start-s -1          | --start-s is -1
            2000 | --rate 2000 --start-s 1           | has no samples from --start-s 1
            2000 | --rate 2000 --start-s 1 --end-s 1 | expected more than the start
            2000 | --rate 2000 --variable emg        | --variable
            2000 | --rate 2000 --skip-channels 9     | has no channels 9
            2000 | --rate 2000 --channels 1,3 --derivation double | at least 3 channels""")
    void whatCannotBeDecomposedIsRefused(int samples, String flags, String message) throws IOException {
        Path file = table(samples, t -> Math.sin(t * t) + ",0," + Math.cos(t * t));
        Object[] arguments = ("decompose\0" + file + "\0" + flags.replace(' ', '\0')).split("\0", -1);
        Invocation.of(arguments).assertRefused(message);
    }

    @Test
    void aTimeWindowKeepsTheTimesOfTheFile() throws IOException {
        double[] firingsS = IntStream.range(0, 40)
                .mapToDouble(i -> 0.1 * i + 0.05 + 0.01 * Math.sin(i * i))
                .toArray();
        Random random = new Random(1);
        Path file = table(8000, t -> {
            double ms = Arrays.stream(firingsS)
                    .map(timeS -> t / 2.0 - 1000 * timeS)
                    .filter(lag -> Math.abs(lag) < 9)
                    .sum();
            return "" + (t < 1000 ? Double.NaN : 100 * ms * Math.exp(-ms * ms / 2) + random.nextGaussian());
        });
        JsonNode found = Invocation.json("decompose", file, "--rate", 2000, "--start-s", 1, "--end-s", 3.5);

        assertThat(found.path("durationS").asDouble()).isEqualTo(2.5);
        assertThat(found.at("/units/0/firingsS")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(Arrays.copyOfRange(firingsS, 10, 35), within(0.0005));
    }

    @Test
    void brokenChannelsAreNamedAndTheRestIsUsed() throws IOException {
        Path file = table(1000, t -> Math.sin(t * t) + ",7," + (t == 400 ? "NaN" : Math.cos(t * t)));
        Invocation run = Invocation.of("decompose", file, "--rate", 2000);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("channel 2 is flat", "channel 3 is NaN at sample 401");
        assertThat(run.out()).startsWith("0 units");
        assertThat(Invocation.json("decompose", file, "--rate", 2000, "--channels", 3)
                        .path("warnings")
                        .toString())
                .contains("missing samples in channel 3: 1 of 1000, the first at 0.2 s; filled in");
        Invocation.of("decompose", file, "--rate", 2000, "--skip-channels", 1).assertRefused("every channel is flat");
    }

    @Test
    void aDamagedCellIsNotTakenForABrokenChannel() throws IOException {
        Path file = table(1000, t -> Math.sin(t * t) + "," + (t == 400 ? "1.2.3" : Math.cos(t * t)));

        Invocation.of("decompose", file, "--rate", 2000).assertRefused(":401");
    }

    @Test
    void firingsMayComeAsATableInAnyOrder() throws IOException {
        Path truth = write("truth.json", "{\"units\": [{\"firingsS\": [0.1, 0.25, 0.33, 0.5]}]}");
        Path found = write("found.csv", "Unit;Time (s)\nx;0,34\nx;0,11\nx;0,26\nx;0,9\n");
        JsonNode score = Invocation.json("score", "--truth", truth, "--found", found);
        assertThat(value(score, "firingAgreement")).isEqualTo(0.6);
        assertThat(score.at("/pairs/0/lagS").asDouble()).isCloseTo(0.01, within(1e-9));
    }

    @Test
    void whatPythonWritesIsRead() throws IOException {
        Path truth = write("truth.json", "{\"units\": [{\"firingsS\": [0.1, 0.25], \"conductionVelocityMps\": NaN}]}");
        Path found = write("found.csv", "unit,time_s\n1.2e+01,1.0e-01\n12.0,0.25\n");
        JsonNode score = Invocation.json("score", "--truth", truth, "--found", found);

        assertThat(value(score, "firingAgreement")).isEqualTo(1);
        assertThat(score.at("/pairs/0/foundUnit").asText()).isEqualTo("12");
    }

    @Test
    void timesThatAreNotSecondsAndLabelsThatTheTruthLacksAreNamed() throws IOException {
        Path firings = write("firings.csv", "unit,time_s\n1,0.1\n1,0.25\n");
        Path samples = write("samples.csv", "unit,time_s\n1,200\n1,500\n");
        Path segments = write("truth.json", SEGMENTS);
        Path labels = write("labels.csv", "time_s,label\n1,Rest\n2.1,LEFT\n2.4,lfet\n");

        assertThat(Invocation.of("score", "--truth", firings, "--found", firings)
                        .err())
                .isEmpty();
        assertThat(Invocation.of("score", "--truth", firings, "--found", samples)
                        .err())
                .contains("times reach 500 s, but the truth ends at 0.25 s");
        assertThat(Invocation.of("score", "--truth", segments, "--found", labels)
                        .err())
                .contains("the truth has no label lfet;", "never gives the truth's label right");
    }

    @Test
    void commandsHoldUntilTheirEnd() throws IOException {
        Path found = write("found.json", """
                {"commands": [{"timeS": 1, "endS": 1.1, "label": "left"}, {"timeS": 2.2, "endS": 3, "label": "Left"},
                  {"timeS": 5.1, "label": "left"}]}""");
        JsonNode score = Invocation.json("score", "--truth", write("truth.json", SEGMENTS), "--found", found);
        assertThat(value(score, "windowAccuracy")).isCloseTo((1.9 + 0.8 + 2) / 6, within(1e-9));
        assertThat(value(score, "trialAccuracy")).isEqualTo(0.75);
        assertThat(value(score, "missedCommandShare")).isEqualTo(0.5);
        assertThat(value(score, "latencyMs")).isCloseTo(200, within(1e-6));
        assertThat(value(score, "falseCommandsPerMin")).isCloseTo(60 / 3.5, within(1e-9));
    }

    @Test
    void restInAnyCaseIsNoGestureAndAnUndecidedWindowIsNoCommand() throws IOException {
        Path truth = write("truth.json", SEGMENTS.replace("rest", "Rest"));
        Path found = write(
                "found.csv", "time_s,label\n0.5,Rest\n1,(none)\n2.1,left\n2.4,(none)\n2.8,left\n4,Rest\n5.2,right\n");
        JsonNode score = Invocation.json("score", "--truth", truth, "--found", found);
        assertThat(value(score, "windowAccuracy")).isCloseTo(5 / 7.0, within(1e-9));
        assertThat(List.of(
                        "missedCommandShare",
                        "falseCommandsPerMin",
                        "wrongCommandsPerGesture",
                        "repeatedCommandsPerGesture"))
                .allSatisfy(name -> assertThat(value(score, name)).as(name).isZero());
    }

    @Test
    void decisionsCountOneByOne() throws IOException {
        Path found = write("found.csv", "time_s,label\n1,rest\n2.1,rest\n2.4,left\n2.8,left\n4,rest\n");
        JsonNode score = Invocation.json("score", "--truth", write("truth.json", SEGMENTS), "--found", found);
        assertThat(value(score, "windowAccuracy")).isEqualTo(0.8);
        assertThat(value(score, "trialAccuracy")).isEqualTo(0.75);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"units": [{"firingsS": [1, "x"]}]} | found.json:1: units.firingsS has "x"
            {"units": [{"firingsS": [1, NaN]}]} | found.json:1: units.firingsS has "NaN"
            {"units": [{"times": [1]}]}         | firingsS is missing
            {"format": 2, "units": []}          | has format 2
            {"spikes": [1]}                     | has nothing to score
            {"units": []}                       | truth.json: has no units""")
    void whatCannotBeScoredIsRefused(String found, String message) throws IOException {
        Invocation.of("score", "--truth", write("truth.json", SEGMENTS), "--found", write("found.json", found))
                .assertRefused(message);
    }

    static double value(JsonNode result, String measurement) {
        JsonNode value = result.path("measurements").path(measurement).path("value");
        return value.isNumber() ? value.asDouble() : Double.NaN;
    }

    private Path table(int samples, IntFunction<String> row) throws IOException {
        return write("signal.csv", IntStream.range(0, samples).mapToObj(row).collect(Collectors.joining("\n")));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
