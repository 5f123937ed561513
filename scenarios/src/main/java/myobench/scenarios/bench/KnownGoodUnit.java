package myobench.scenarios.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scenarios.gate.StoredResult;
import myobench.scoring.Expectation;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.metrics.BenchMetrics;

/**
 * The record of a unit that is known to be good, against which another is held input by input. The clock, the offset
 * and the delay differ between healthy units, so they are left to their ordinary limits.
 *
 * @param margins the user's, each in its measurement's own unit
 */
public record KnownGoodUnit(Path file, JsonNode result, Map<Metric, Double> margins) {
    /** How far a unit may be from the good one, as a share of the good one's value. */
    private static final Map<Metric, Double> USUAL_SHARES = Map.of(
            BenchMetrics.GAIN, 0.01,
            BenchMetrics.UV_PER_COUNT, 0.02,
            BenchMetrics.LOWER_CORNER, 0.05,
            BenchMetrics.UPPER_CORNER, 0.05,
            BenchMetrics.NOISE, 0.5,
            BenchMetrics.HUM, 0.5,
            BenchMetrics.NONLINEARITY, 0.5,
            BenchMetrics.DISTORTION, 0.5,
            BenchMetrics.CROSSTALK, 0.5);

    private static final double USUAL_REJECTION_MARGIN_DB = 6;
    private static final List<Metric> COMPARED = BenchMetrics.VALIDATION.metrics().stream()
            .filter(metric -> USUAL_SHARES.containsKey(metric) || metric.equals(BenchMetrics.MAINS_REJECTION))
            .toList();

    /** One measurement at one input of both units. */
    private record Pair(Metric metric, int input, double good, double now, double margin) {
        Expectation expectation() {
            Limit limit = switch (metric.better()) {
                case LOWER -> new Limit(null, margin);
                case HIGHER -> new Limit(0 - margin, null);
                default -> new Limit(0 - margin, margin);
            };
            return new Expectation(
                    Measurement.of(metric, now, 1)
                            .changeFrom(
                                    Measurement.of(metric, good, 1),
                                    "VsKnownGood",
                                    "input " + input + " of the known good unit, "),
                    limit);
        }

        /** By how much it is beyond its margin. A value that has gone is NaN, which sorts last. */
        double excess() {
            return switch (metric.better()) {
                        case LOWER -> now - good;
                        case HIGHER -> good - now;
                        default -> Math.abs(now - good);
                    }
                    - margin;
        }
    }

    /** {@code path} is a result of {@code hil validate} or its folder, and each margin is {@code MEASUREMENT=AMOUNT}. */
    public static KnownGoodUnit read(Path path, List<String> margins) {
        StoredResult stored = StoredResult.read(path);
        JsonNode result = stored.outcomes().get(0);
        if (stored.outcomes().size() > 1 || !result.path("inputs").isArray()) {
            throw new BadInputException(stored.file() + ": is not the record of one unit from myobench hil validate");
        } else if (!result.path("passed").asBoolean()) {
            throw new BadInputException(stored.file() + ": that unit failed, so it cannot be the known good one");
        }
        Map<Metric, Double> stated = new HashMap<>();
        List<String> names = COMPARED.stream().map(Metric::name).toList();
        for (String each : margins) {
            String[] parts = each.split("=", 2);
            Metric metric = COMPARED.get(names.indexOf(Names.require("margin", parts[0].strip(), names)));
            double amount = Numbers.parse(parts.length < 2 ? "" : parts[1]).orElse(-1);
            if (amount < 0 || stated.put(metric, amount) != null) {
                throw new BadInputException(
                        "--margin " + each
                                + ": expected MEASUREMENT=AMOUNT of at least 0, such as noiseUv=0.3, and each measurement once");
            }
        }
        return new KnownGoodUnit(stored.file(), result, stated);
    }

    /** The outcome with one more expectation for each measurement, taken at the input that does worst. */
    public Outcome judge(Outcome unit) {
        // As it would be stored, so that equal numbers are equal whatever their type.
        JsonNode now = Json.parse(Json.text(unit.details())).orElseThrow();
        List<Expectation> checks = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (Metric metric : COMPARED) {
            List<Pair> pairs = pairs(metric, now);
            pairs.stream()
                    .max(Comparator.comparingDouble(Pair::excess))
                    .ifPresent(worst -> checks.add(worst.expectation()));
            pairs.forEach(pair -> rows.add(List.of(
                    metric.name(),
                    String.valueOf(pair.input()),
                    Measurement.of(metric, pair.good(), 1).valueText(),
                    Measurement.of(metric, pair.now(), 1).valueText(),
                    Measurement.of(metric, pair.margin(), 1).valueText(),
                    pair.expectation().passed() ? "ok" : "FAILED")));
        }
        if (checks.isEmpty()) {
            return unit.with(List.of(new Remark(
                    Remark.Kind.ERROR,
                    "known good unit",
                    file + " has no measurement at any of this bench's inputs.")));
        }
        Figure table = new Figure.Table(
                "Against the known good unit",
                file + ", serial number " + result.at("/record/serial").asText("not given") + ", measured on "
                        + result.path("date").asText("an unknown day") + ".",
                List.of("Measurement", "Input", "Known good", "This unit", "Margin", "Verdict"),
                rows);
        return unit.with(checks, List.of(table)).with(doubts(now));
    }

    private List<Pair> pairs(Metric metric, JsonNode now) {
        List<Pair> pairs = new ArrayList<>();
        for (JsonNode own : now.path("inputs")) {
            int input = own.path("input").asInt();
            input(result, input)
                    .filter(good -> good.path(metric.name()).isNumber())
                    .ifPresent(good -> pairs.add(new Pair(
                            metric,
                            input,
                            good.path(metric.name()).asDouble(),
                            own.path(metric.name()).asDouble(Double.NaN),
                            margins.getOrDefault(metric, usualMargin(metric, good)))));
        }
        return pairs;
    }

    /** Never less than repeated readings of one unit scatter by. For hum, that grows with the input's noise. */
    private static double usualMargin(Metric metric, JsonNode good) {
        Double share = USUAL_SHARES.get(metric);
        if (share == null) {
            return USUAL_REJECTION_MARGIN_DB;
        }
        double noiseUv = good.path(BenchMetrics.NOISE.name()).asDouble(0);
        double scatter = Math.max(metric.resolution(), metric.equals(BenchMetrics.HUM) ? noiseUv / 5 : 0);
        double margin = share * Math.abs(good.path(metric.name()).asDouble());
        return Double.parseDouble(Numbers.rounded(Math.max(scatter, margin), 2));
    }

    private static Optional<JsonNode> input(JsonNode record, int input) {
        return record.path("inputs")
                .valueStream()
                .filter(entry -> entry.path("input").asInt() == input)
                .findFirst();
    }

    /** Records from before the bench's settings were kept can be checked only in part. */
    private List<Remark> doubts(JsonNode now) {
        Stream<String> amplifier = Stream.of(result, now)
                .flatMap(each -> each.at("/benchSettings/amplifier").propertyStream())
                .filter(field -> !field.getKey().equals("port"))
                .map(field -> "/benchSettings/amplifier/" + field.getKey());
        List<String> differing = Stream.concat(
                        Stream.of("/emulated", "/rateHz", "/benchSettings/wiring", "/benchSettings/levelUv"), amplifier)
                .filter(key ->
                        result.has(key.split("/", 3)[1]) && !result.at(key).equals(now.at(key)))
                .map(key -> key.substring(key.lastIndexOf('/') + 1))
                .distinct()
                .toList();
        return differing.isEmpty()
                ? List.of()
                : List.of(new Remark(
                        Remark.Kind.UNCHECKED,
                        "known good unit",
                        "It was measured on a bench that differs in: " + String.join(", ", differing) + "."));
    }
}
