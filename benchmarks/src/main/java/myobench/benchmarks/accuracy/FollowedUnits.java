package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import myobench.documents.Json;
import myobench.scoring.units.Agreement;

/** Whether units keep their ids under {@code decompose --follow}. */
final class FollowedUnits {
    private static final String STEM = "subject1-day1-test";

    private FollowedUnits() {}

    static String inHalves(Runs runs, Path signal, String flags, JsonNode whole) {
        return text(runs.once("follow the halves of " + signal.getFileName(), () -> {
            double middleS = whole.required("durationS").asDouble() / 2;
            JsonNode first = Runs.command("decompose", signal, flags, "--end-s", middleS);
            JsonNode second =
                    Runs.command("decompose", signal, flags, "--start-s", middleS, "--follow", saved(runs, first));
            return counts(first, whole, second, whole);
        }));
    }

    static String intoTrapezoid(Runs runs) {
        return text(runs.once("follow array into a trapezoid", () -> {
            Path steady = runs.scratch("steady");
            Path ramps = runs.scratch("ramps");
            Runs.command("simulate array --out", steady);
            Runs.command("simulate array --set task.profile=trapezoid --set task.durationS=16 --out", ramps);
            JsonNode first = Runs.command("decompose", steady.resolve(STEM + ".csv"), "--rate 4096");
            JsonNode second =
                    Runs.command("decompose", ramps.resolve(STEM + ".csv"), "--rate 4096 --follow", saved(runs, first));
            return counts(first, truth(steady), second, truth(ramps));
        }));
    }

    private static String text(JsonNode counts) {
        return counts.required("kept") + " of " + counts.required("first") + " keep their ids; "
                + counts.required("confused") + " take another's";
    }

    private static JsonNode counts(JsonNode first, JsonNode firstTruth, JsonNode second, JsonNode secondTruth) {
        Map<String, String> before = identities(first, firstTruth);
        Map<String, String> after = identities(second, secondTruth);
        after.keySet().retainAll(before.keySet());
        long kept =
                after.entrySet().stream().filter(before.entrySet()::contains).count();
        return Json.object()
                .put("first", first.required("units").size())
                .put("kept", kept)
                .put("confused", after.size() - kept);
    }

    /** By a found unit's id, that of the reference unit which has over 60 % of its firings. */
    private static Map<String, String> identities(JsonNode found, JsonNode reference) {
        Map<String, String> identities = new HashMap<>();
        for (JsonNode unit : found.required("units")) {
            reference
                    .required("units")
                    .valueStream()
                    .filter(other ->
                            Agreement.of(firingsS(other), firingsS(unit), 0.001).precision() > 0.6)
                    .findFirst()
                    .ifPresent(other -> identities.put(
                            unit.required("id").asText(), other.required("id").asText()));
        }
        return identities;
    }

    private static double[] firingsS(JsonNode unit) {
        return unit.required("firingsS")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    private static JsonNode truth(Path folder) {
        return Json.read(folder.resolve(STEM + ".truth.json"), "truth");
    }

    private static Path saved(Runs runs, JsonNode result) throws IOException {
        return Files.writeString(runs.scratch("first.json"), Json.text(result));
    }
}
