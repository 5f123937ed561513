package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import myobench.documents.Table;
import myobench.signals.Draws;
import myobench.signals.Seed;
import org.junit.jupiter.api.Test;

/** Proportional control through the commands. */
class TargetCommandsTest extends SmallRuns {
    private static final String TRACKING = """
            base: wrist
            subjects: 1
            task: {targets: [flexion, grip], repetitions: 2, holdS: 1.5, restS: 0.5}
            body: {conductor: simple}
            electrodes: {channels: 6}
            control: {pointing: {targets: 2}}
            expect: null
            """;

    /** A minute at 200 Hz. Two channels are noise in proportion to a force, and the third is that force, 300 to 500. */
    private Path recording(String name, boolean related) throws IOException {
        Draws draws = new Seed(1).draws();
        StringBuilder text = new StringBuilder("a,b,force\n");
        for (int n = 0; n < 12_000; n++) {
            double level = Math.max(0, Math.sin(n / 200.0));
            double size = 1 + 20 * (related ? level : 0.5);
            text.append(size * draws.normal())
                    .append(',')
                    .append(size * draws.normal())
                    .append(',')
                    .append(300 + 200 * level)
                    .append('\n');
        }
        return file(name, text.toString());
    }

    private Path manifest(String columns, String cells) throws IOException {
        recording("r.csv", true);
        return file(
                "m.csv",
                "file,role,rate_hz,start_s,end_s," + columns + "\nr.csv,train,200,0,30," + cells
                        + "\nr.csv,test,200,30,60," + cells + "\n");
    }

    @Test
    void theScoresAreThoseOfThePredictionsAndTheTruthIsTheFilesOwn() throws IOException {
        JsonNode result =
                Invocation.json("evaluate", "--data", manifest("targets", "force"), "--predictions", "--out", out);

        List<Table.Row> rows =
                Table.read(out.resolve("predictions.csv"), List.of("end_s", "truth", "prediction"), List.of());
        assertThat(rows).hasSize(596);
        double squares = 0;
        for (Table.Row row : rows) {
            double truth = 300 + 200 * Math.max(0, Math.sin(row.number("end_s").orElseThrow() - 1 / 200.0));
            assertThat(row.number("truth").orElseThrow()).isCloseTo(truth, within(1e-4));
            squares += Math.pow(row.number("prediction").orElseThrow() - truth, 2) / rows.size();
        }
        assertThat(result.at("/subjects/0/targetRmse").asDouble()).isCloseTo(Math.sqrt(squares), within(1e-4));
        assertThat(result.get("targetR2").asDouble()).isGreaterThan(0.9);
    }

    @Test
    void aTargetNeverPassesForASignal() throws IOException {
        Path manifest = manifest("targets", "3");
        recording("r.csv", false);

        assertThat(Invocation.json("evaluate", "--data", manifest)
                        .get("targetR2")
                        .asDouble())
                .isLessThan(0.05);
        Invocation.of("evaluate", "--data", manifest, "--channels", "1-3")
                .assertRefused("would predict themselves; choose 1-2");
        Invocation.json("perturb", manifest, "--set", "noise.snrDb=30", "--out", out);
        assertThat(Invocation.json("evaluate", "--data", out.resolve("manifest.csv"))
                        .get("targetR2")
                        .asDouble())
                .isLessThan(0.05);
    }

    @Test
    void whatWorksOnLabelsIsRefused() throws IOException {
        Path manifest = manifest("targets", "3");

        Invocation.of("evaluate", "--data", manifest, "--recognizer", "lda").assertRefused("choose proportional");
        Invocation.of("evaluate", "--data", manifest, "--set", "system.vote=3").assertRefused("work on labels");
        Invocation.of("fit", manifest, "--out", folder.resolve("t.yaml")).assertRefused("needs labelled gestures");
        Invocation.of("evaluate", "--data", manifest, "--expect", "targetR2.atMost=2")
                .assertRefused("nothing can break");
        Invocation.of("evaluate", "--data", manifest("Target,label", "3,")).assertRefused("label is missing");
    }

    @Test
    void aSavedModelADataFileAndASweepGiveTheSameScore() throws IOException {
        Path manifest = manifest("targets", "force");
        double score =
                Invocation.json("evaluate", "--data", manifest).get("targetR2").asDouble();
        Path model = folder.resolve("model.json");
        Invocation.json("train", "--data", manifest, "--out", model);

        assertThat(Invocation.json("evaluate", "--data", manifest, "--model", model)
                        .get("targetR2")
                        .asDouble())
                .isEqualTo(score);
        assertThat(Invocation.json("rank", manifest)
                        .at("/ranking/0/measurements/targetR2/value")
                        .asDouble())
                .isEqualTo(score);
        JsonNode points = Invocation.json("sweep", manifest, "--vary", "test.noise.snrDb=200,0", "--out", out)
                .get("points");
        assertThat(points.at("/0/measurements/targetR2/value").asDouble()).isCloseTo(score, within(1e-6));
        assertThat(points.at("/1/measurements/targetR2/value").asDouble()).isLessThan(score - 0.2);
        recording("set/train.csv", true);
        recording("set/test.csv", true);
        Path described = file("set/a.data.yaml", "files: '{role}.csv'\nrateHz: 200\ntargets: force\n");
        assertThat(Invocation.json("evaluate", "--data", described)
                        .get("targetR2")
                        .asDouble())
                .isGreaterThan(0.9);
    }

    @Test
    void aSimulationScoresAlikeInARunFromItsFilesAndFromALog() throws IOException {
        Path scenario = file("tracking.yaml", TRACKING);
        JsonNode run = Invocation.json("run", scenario, "--out", out).at("/scenarios/0/measurements");
        double score = run.at("/targetR2/value").asDouble();
        Path signals = folder.resolve("signals");
        Invocation.json("simulate", scenario, "--out", signals, "--format", "npy", "--truth", "segments");
        Path model = folder.resolve("model.json");
        Invocation.json("train", "--data", signals.resolve("manifest.csv"), "--seed", 7, "--out", model);
        JsonNode values = Invocation.json(
                "recognize",
                "--model",
                model,
                signals.resolve("subject1-day1-test.npy"),
                "--rate",
                1000,
                "--channels",
                "1-6");
        JsonNode watched = Invocation.json(
                "watch",
                signals.resolve("subject1-day1-test.npy"),
                "--model",
                model,
                "--rate=1000",
                "--channels=1-6",
                "--seconds=3600",
                "--speed=0",
                "--listen=0");

        assertThat(watched.at("/model/targets/1/value").asDouble(Double.NaN))
                .isEqualTo(
                        values.at("/targets/1/values/" + (values.get("timesS").size() - 1))
                                .asDouble());
        assertThat(score).isGreaterThan(0.5);
        assertThat(run.at("/throughputBitsPerS/value").asDouble()).isPositive();
        assertThat(Invocation.json("evaluate", "--data", signals.resolve("manifest.csv"), "--model", model)
                        .get("targetR2")
                        .asDouble())
                .isCloseTo(score, within(1e-3));
        assertThat(Invocation.json(
                                "score",
                                "--truth",
                                signals.resolve("subject1-day1-test.truth.json"),
                                "--found",
                                file("found.json", values.toString()))
                        .get("targetR2")
                        .asDouble())
                .isCloseTo(score, within(1e-3));
    }

    @Test
    void aTableOfValuesIsScoredByItsColumnNames() throws IOException {
        Path truth = file("t.json", """
                {"tracking": {"stepS": 1, "targets": [{"name": "x", "achieved": [0, 2, 0, 2, 0]}, {"name": "y", "achieved": [0, 1, 2, 3, 4]}]}}""");

        JsonNode result = Invocation.json(
                "score", "--truth", truth, "--found", file("f.csv", "time_s,y,x\n0,0,1\n1,1,1\n2,2,1\n3,3,1\n"));

        assertThat(result.at("/targets/0/targetR2").asDouble()).isZero();
        assertThat(result.at("/targets/1/targetR2").asDouble()).isEqualTo(1);
        Invocation.of("score", "--truth", truth, "--found", file("g.csv", "time_s,x\n0,0\n"))
                .assertRefused("x, y");
    }

    @Test
    void aProgramAnswersWithValues() throws IOException {
        Python.orSkip();
        file("mean.py", """
                import json, sys
                rows = []
                for line in sys.stdin:
                    request = json.loads(line)
                    reply = {"id": request["id"]}
                    if request["type"] == "trial":
                        rows += request["values"]
                    elif request["type"] == "fit":
                        reply["model"] = sum(row[0] for row in rows) / len(rows)
                    elif request["type"] == "start":
                        values = {request["options"].get("name", request["targets"][0]): request["model"]}
                    elif request["type"] == "samples":
                        reply["values"] = values
                    print(json.dumps(reply), flush=True)
                """);
        Path plugin = file("mean.plugin.yaml", "recognizer: mean\ncommand: [python3, mean.py]\n");
        Path manifest = manifest("targets", "force");

        assertThat(Invocation.json("evaluate", "--data", manifest, "--plugin", plugin, "--recognizer", "mean")
                        .get("targetR2")
                        .asDouble())
                .isBetween(-0.02, 0.0);
        Invocation wrong = Invocation.of(
                "evaluate",
                "--data",
                manifest,
                "--plugin",
                plugin,
                "--recognizer",
                "mean",
                "--set",
                "system.mean.options.name=x");
        assertThat(wrong.status()).isEqualTo(3);
        assertThat(wrong.err()).contains("each of the targets force");
    }

    /** Ridge regression gives a median of 0.72 on the MAV, and 0.80 with lags. */
    @Test
    void realGripForceIsPredicted() {
        JsonNode subjects = Invocation.json(
                        "evaluate", "--recognizer", "proportional", "--data", Invocation.realData("grip/manifest.csv"))
                .get("subjects");

        double[] scores = subjects.valueStream()
                .mapToDouble(each -> each.get("targetR2").asDouble())
                .sorted()
                .toArray();
        assertThat(scores).hasSize(5);
        assertThat(scores[2]).isGreaterThanOrEqualTo(0.8);
    }
}
