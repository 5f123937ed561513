package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Numbers;

/** How many motor units the decomposers find rightly. */
final class UnitTables {
    static final Path GENERATOR = Path.of("benchmarks", "python", "grid.py");

    private static final String LINE = "--rate 2048 --spacing-mm 8";
    private static final String GRID = LINE + " --grid 13x5";
    private static final String BICEPS = "--rate 2048 --channels 9-16 --spacing-mm 5";
    private static final String RIGHT = "accurateUnits";
    private static final String INVENTED = "inventedUnits";

    /** An agreement from which a unit is right, and a confidence above which it should be. */
    private static final double HIGH = 0.9;

    private UnitTables() {}

    static Table conditions(Runs runs) {
        Map<String, String> conditions = new LinkedHashMap<>();
        conditions.put("20 s", "--seconds 20");
        conditions.put("60 s, which takes several windows", "--seconds 60");
        conditions.put("Eight pops of 40 to 80 times the RMS, two of them on all channels", "--pops 8");
        conditions.put("Potentials that stretch from 0.95 to 1.05", "--stretch 0.05");
        conditions.put("Two grids or lines in one file, 8 s", "--grids 2 --seconds 8");
        Table table = new Table("Condition | `grid`: 13 x 5 | `dvca`: a line of 8");
        List<Result> grids = new ArrayList<>();
        List<Result> lines = new ArrayList<>();
        conditions.forEach((title, flags) -> {
            Result grid = generated(runs, flags, GRID);
            Result line = generated(
                    runs,
                    "--rows 8 --columns 1 --units 6 " + flags,
                    flags.contains("--grids") ? LINE + " --grid 8x1" : LINE);
            table.row(title, rightOfAll(grid), rightOfAll(line));
            grids.add(grid);
            lines.add(line);
        });
        String noise = "--units 0 --burst-ms 102";
        return table.row(
                        "Noise with a burst every 102 ms, and no unit",
                        generated(runs, noise, GRID).json().required("units").size() + " found",
                        generated(runs, "--rows 8 --columns 1 " + noise, LINE)
                                        .json()
                                        .required("units")
                                        .size() + " found")
                .row("Wrong, of all units with a confidence above 0.9", sureButWrong(grids), sureButWrong(lines));
    }

    static Table drift(Runs runs) {
        return new Table("Units | Steady | With pops | And fatigue, 5 % | The same for 41 s, 7 %")
                .row("`grid`, 13 x 2, seeds 1 and 2", drift(runs, "grid", "electrodes.columns=2", List.of(1, 2)))
                .row("`dvca`, `array`, seeds 1 to 3", drift(runs, "array", "electrodes.channels=8", List.of(1, 2, 3)));
    }

    static Table other(Runs runs) {
        Result needle = recorded(runs, "needle/R00108", ".hea", "");
        Path biceps = runs.real("array/biceps-2kg.mat");
        JsonNode whole = runs.once("decompose the biceps", () -> Runs.command("decompose", biceps, BICEPS));
        Values velocities = Values.of(
                whole.required("units")
                        .valueStream()
                        .map(unit -> unit.path("conductionVelocityMps"))
                        .filter(JsonNode::isNumber)
                        .toList(),
                JsonNode::asDouble);
        double explained = whole.required("units")
                .valueStream()
                .mapToDouble(unit -> unit.required("varianceExplained").asDouble())
                .sum();
        return new Table("Signal | Result | Beside it")
                .row(
                        "`dvca-paper`, 20 trials: mean waveshape error and agreement",
                        shapeAndAgreement(List.of(runs.scenario("dvca-paper"))),
                        "`dvca-published`: " + shapeAndAgreement(List.of(published(runs)))
                                + ". The paper, on its own signals: 0.0297")
                .row(
                        "The same experiment from another generator, 5 trials",
                        twoUnits(runs, "dvca"),
                        "`dvca-published`: " + twoUnits(runs, "dvca-published"))
                .row("McGill's needle recording R00108, real", rightOfAll(needle), "Invented here means not annotated")
                .row(
                        "A real biceps array (DavideTkalez/ISN), without truth",
                        whole.required("units").size() + " units, of which " + velocities.all().length + " travel at "
                                + velocities.range(1) + " m/s",
                        "They explain " + Numbers.fixed(100 * explained, 0) + " % of the variance")
                .row(
                        "Its second half, with `--follow` from the first",
                        FollowedUnits.inHalves(runs, biceps, BICEPS, whole),
                        "Judged against the whole recording's units")
                .row(
                        "A 13 x 5 grid of 30 units from a third generator, 20 s",
                        rightOfAll(thirdGenerator(runs)),
                        "openhdemg and MUniverse: 13 each")
                .row("`array`, seeds 1 to 5", overSeeds(runs.overSeeds("array")), "")
                .row("`grid`, seeds 1 to 5", overSeeds(runs.overSeeds("grid")), "")
                .row(
                        "`array`, followed from a steady trial into a trapezoid",
                        FollowedUnits.intoTrapezoid(runs),
                        "Judged against the truth");
    }

    static Result published(Runs runs) {
        return runs.scenario("dvca-paper", "decomposition.method=dvca-published");
    }

    static Result thirdGenerator(Runs runs) {
        return recorded(runs, "synthetic/grid", ".npy", GRID);
    }

    private static List<String> drift(Runs runs, String name, String size, List<Integer> seeds) {
        String pops = "faults.pops={amplitudeUv: 10000, perMin: 30}";
        String fatigue = "physiology.fatigue.slowingPerMin=";
        return Stream.of(
                        List.of("task.durationS=10"),
                        List.of("task.durationS=10", pops),
                        List.of("task.durationS=10", pops, fatigue + 3),
                        List.of("task.durationS=41", pops, fatigue + 1))
                .map(changes -> Stream.concat(Stream.of("muscles.biceps.units=60", size), changes.stream())
                        .toArray(String[]::new))
                .map(settings -> overSeeds(seeds.stream()
                        .map(seed -> runs.seeded(name, seed, settings))
                        .toList()))
                .toList();
    }

    private static String overSeeds(List<Result> seeds) {
        Values invented = Values.of(seeds, INVENTED);
        return Values.of(seeds, RIGHT).listed() + " right; " + (invented.max() == 0 ? "none" : invented.listed())
                + " invented";
    }

    private static String rightOfAll(Result score) {
        return score.text(RIGHT, 0) + " of " + score.text("trueUnits", 0) + " right"
                + (score.value(INVENTED) == 0 ? "" : "; " + score.text(INVENTED, 0) + " invented");
    }

    private static String sureButWrong(List<Result> scores) {
        int sure = 0;
        int wrong = 0;
        for (Result score : scores) {
            List<String> right = score.json()
                    .required("pairs")
                    .valueStream()
                    .filter(pair -> pair.required("agreement").asDouble() >= HIGH)
                    .map(pair -> pair.required("foundUnit").asText())
                    .toList();
            for (JsonNode unit : score.json().required("units")) {
                if (unit.required("confidence").asDouble() > HIGH) {
                    sure++;
                    wrong += right.contains(unit.required("id").asText()) ? 0 : 1;
                }
            }
        }
        return wrong + " of " + sure;
    }

    private static String twoUnits(Runs runs, String method) {
        return shapeAndAgreement(IntStream.range(0, 5)
                .mapToObj(trial ->
                        recorded(runs, "synthetic/two-units-" + trial, ".csv", "--rate 8000 --method " + method))
                .toList());
    }

    private static String shapeAndAgreement(List<Result> scores) {
        return Numbers.fixed(Values.of(scores, "waveshapeError").mean(), 4) + " and "
                + Numbers.fixed(Values.of(scores, "firingAgreement").mean(), 2);
    }

    private static Result recorded(Runs runs, String stem, String extension, String flags) {
        Path signal = runs.real(stem + extension);
        Path truth = runs.real(stem + ".truth.json");
        return new Result(runs.once("decompose " + stem + " " + flags, () -> scored(runs, signal, truth, flags)));
    }

    private static Result generated(Runs runs, String made, String flags) {
        return new Result(runs.once("decompose grid.py " + made, () -> {
            List<String> command = new ArrayList<>(List.of(
                    "python3", GENERATOR.toString(), runs.scratch("made").toString(), "--seed", "1"));
            command.addAll(List.of(made.split(" ")));
            if (new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed");
            }
            return scored(runs, runs.scratch("made.npy"), runs.scratch("made.truth.json"), flags);
        }));
    }

    /** The result of {@code score}, if there are true units, with the id and confidence of each of the found {@code units}. */
    private static JsonNode scored(Runs runs, Path signal, Path truth, String flags) throws IOException {
        JsonNode found = Runs.command("decompose", signal, flags);
        ObjectNode result = Json.object();
        if (!Json.read(truth, "truth").required("units").isEmpty()) {
            Path file = Files.writeString(runs.scratch("found.json"), Json.text(found));
            result.setAll((ObjectNode) Runs.command("score --truth", truth, "--found", file));
        }
        ArrayNode units = result.putArray("units");
        found.required("units").forEach(unit -> units.add(((ObjectNode) unit).retain("id", "confidence")));
        return result;
    }
}
