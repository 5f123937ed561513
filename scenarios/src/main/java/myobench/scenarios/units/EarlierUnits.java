package myobench.scenarios.units;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.system.decomposer.Request;
import myobench.system.math.Waves;

/** Reads the units of a result that {@code decompose} wrote, so that they can be followed in another recording. */
public final class EarlierUnits {
    private static final double RATE_TOLERANCE = 0.005;

    private EarlierUnits() {}

    public static List<Request.Given> read(Path file, double rateHz) {
        JsonNode result = Json.read(file, "result");
        if (result.path("units").isEmpty()) {
            throw new BadInputException(file + ": has no units to follow; expected a result.json of decompose");
        }
        if (!(Math.abs(result.path("rateHz").asDouble() / rateHz - 1) <= RATE_TOLERANCE)) {
            throw new BadInputException(
                    file + ": its rateHz is " + result.path("rateHz").asText("missing") + ", but the recording has "
                            + Numbers.plain(rateHz) + " Hz; expected the same");
        }
        List<Request.Given> units =
                result.path("units").valueStream().map(unit -> unit(file, unit)).toList();
        if (units.stream().map(Request.Given::id).distinct().count() < units.size()) {
            throw new BadInputException(file + ": two units have the same id; expected one of its own for each");
        }
        return units;
    }

    private static Request.Given unit(Path file, JsonNode unit) {
        double[][] waveshapes = unit.path("waveshapesUv")
                .valueStream()
                .map(EarlierUnits::numbers)
                .toArray(double[][]::new);
        int id = unit.path("id").asInt();
        int reference = unit.path("referenceChannel").asInt();
        boolean sound = id > 0
                && reference > 0
                && reference <= waveshapes.length
                && Arrays.stream(waveshapes).allMatch(row -> row.length == waveshapes[0].length)
                && Double.isFinite(Waves.energy(waveshapes))
                && Waves.energy(waveshapes[reference - 1]) > 0;
        if (!sound) {
            throw new BadInputException(file + ": a unit lacks its id, referenceChannel or waveshapesUv; decompose that"
                    + " recording again");
        }
        return new Request.Given(id, reference, waveshapes, numbers(unit.path("firingsS")));
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream()
                .mapToDouble(value -> value.asDouble(Double.NaN))
                .toArray();
    }
}
