package myobench.hardware.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import myobench.documents.BadInputException;
import myobench.documents.Staging;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Pass;
import myobench.hardware.bench.Rig;
import myobench.hardware.capture.RawCapture;
import myobench.hardware.stimulus.Wire;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scoring.Check;
import myobench.scoring.Expectation;
import myobench.scoring.Limit;
import myobench.scoring.Measurement;
import myobench.scoring.Metric;
import myobench.scoring.Observation;
import myobench.scoring.Observations;
import myobench.scoring.metrics.BenchMetrics;

/** Measures an amplifier, and holds it against its limits. What the bench cannot show is skipped, with the reason. */
public final class Validation {
    private static final Specification.Band OPEN_BAND = new Specification.Band(0, Double.POSITIVE_INFINITY);

    private final Rig rig;
    private final TestSignal signal;
    private final Map<Integer, Pass> passes = new LinkedHashMap<>();
    private final Map<Integer, LocalDateTime> starts = new HashMap<>();
    private final Readings readings;

    private Validation(Rig rig) {
        this.rig = rig;
        Bench bench = rig.bench();
        signal = TestSignal.of(rig.specification(), rig.outputRateHz(), bench.mainsHz());
        rig.requireSafeLevel();
        if (signal.durationS() > rig.longestPayloadS()) {
            throw new BadInputException(bench.name() + ": the test signal of " + Math.round(signal.durationS())
                    + " s does not fit output.memoryPoints; lower output.rateHz");
        }
        for (int output : bench.outputs()) {
            Pass pass = rig.play(Map.of(output, signal.volts(rig.levelV(output), rig.outputRateHz())));
            passes.put(output, pass);
            long lengthS =
                    Math.round(pass.arrivalsS().length / rig.specification().rateHz());
            starts.put(output, LocalDateTime.now(ZoneId.systemDefault()).minusSeconds(lengthS));
        }
        readings = new Readings(rig, signal, passes);
    }

    /** {@code command} reproduces the run, and goes into the report. */
    public static Outcome run(Rig rig, String command) {
        return new Validation(rig).outcome(command);
    }

    /** As {@link #run}, and leaves what the amplifier gave during each pass in {@code out}. The caller commits. */
    public static Outcome record(Rig rig, String command, Staging out) {
        Validation validation = new Validation(rig);
        Outcome outcome = validation.outcome(command);
        ArrayNode captures = outcome.details().putArray("captures");
        for (int output : rig.bench().outputs()) {
            String name = "captures/output" + output + ".bdf";
            out.write(name, file -> validation.writeCapture(output, file));
            captures.addObject().put("output", output).put("file", name);
        }
        return outcome;
    }

    private void writeCapture(int output, Path file) throws IOException {
        Pass pass = Objects.requireNonNull(passes.get(output));
        int input = rig.bench().wiring().stream()
                .filter(wire -> wire.fedBy(output))
                .findFirst()
                .orElseThrow()
                .input();
        RawCapture.write(
                file,
                rig.specification(),
                Objects.requireNonNull(starts.get(output)),
                pass::signal,
                PassNotes.of(pass, input, signal, rig.specification().rateHz()));
    }

    private Outcome outcome(String command) {
        List<Measurement> measurements = new ArrayList<>();
        List<Observation> cases = new ArrayList<>();
        List<Expectation> expectations = new ArrayList<>();
        Map<String, String> skipped = new LinkedHashMap<>();
        List<Remark> remarks = new ArrayList<>();
        readings.unproven()
                .forEach(
                        input -> remarks.add(
                                new Remark(
                                        Remark.Kind.UNCHECKED,
                                        "input " + input,
                                        "It never showed a signal, so it may be dead, and its quiet earns nothing. Drive it, or take it out of the wiring.")));
        for (Metric metric : BenchMetrics.VALIDATION.metrics()) {
            Optional<List<Check>> stated = Limits.stated(rig.bench(), metric);
            if (metric.equals(BenchMetrics.UV_PER_COUNT) && rig.specification().scaled() && stated.isEmpty()) {
                continue;
            }
            List<Check> checks =
                    stated.orElseGet(() -> Limits.usual(rig.specification(), metric).map(Check::of).stream()
                            .toList());
            Collection<Double> values = values(metric);
            Optional<String> reason = reasonToSkip(metric, values);
            Function<Optional<Limit>, Measurement> worst = limit -> reason.isPresent()
                    ? Measurement.of(metric, Double.NaN, 0)
                    : Measurement.of(metric, Limits.worst(values, limit), count(metric, values));
            measurements.add(worst.apply(checks.stream().findFirst().map(Check::limit)));
            readings.of(metric).forEach((input, value) -> cases.add(Observation.of(metric, "input " + input, value)));
            reason.ifPresent(why -> skipped.put(metric.name(), why));
            // A limit that the user wrote down is never waived.
            if (reason.isEmpty() || stated.isPresent()) {
                checks.forEach(
                        check -> expectations.add(new Expectation(worst.apply(Optional.of(check.limit())), check)));
            } else {
                // A lower corner below the sweep meets the limit of an amplifier that passes DC.
                boolean harmless = checks.isEmpty() || (metric.equals(BenchMetrics.LOWER_CORNER) && !values.isEmpty());
                remarks.add(new Remark(harmless ? Remark.Kind.NOTE : Remark.Kind.SKIPPED, metric.name(), reason.get()));
            }
        }
        ValidationFigures figures = new ValidationFigures(rig, readings, skipped);
        return new Outcome(
                rig.bench().name(),
                rig.bench().faults().seed(),
                figures.description(),
                command,
                new Findings(measurements, new Observations(cases), figures.all(), figures.details(), remarks),
                expectations);
    }

    private Collection<Double> values(Metric metric) {
        List<Pass> aligned =
                passes.values().stream().filter(pass -> !pass.found().isEmpty()).toList();
        return Map.<Metric, Collection<Double>>of(
                        BenchMetrics.DEAD_INPUTS,
                                List.of((double) readings.dead().size()),
                        BenchMetrics.CLOCK_ERROR,
                                aligned.stream().map(Pass::clockErrorPpm).toList(),
                        BenchMetrics.DELAY, aligned.stream().map(Pass::delayMs).toList(),
                        BenchMetrics.LOST_SAMPLES,
                                List.of(passes.values().stream()
                                        .mapToDouble(Pass::lostSamples)
                                        .sum()))
                .getOrDefault(metric, readings.of(metric).values());
    }

    private long count(Metric metric, Collection<Double> values) {
        if (metric.equals(BenchMetrics.DEAD_INPUTS)) {
            return readings.dead().size() + (long) readings.responses().size();
        }
        return metric.equals(BenchMetrics.LOST_SAMPLES)
                ? passes.values().stream()
                        .mapToLong(pass -> pass.arrivalsS().length)
                        .sum()
                : values.size();
    }

    private Optional<String> reasonToSkip(Metric metric, Collection<Double> values) {
        Specification amplifier = rig.specification();
        Bench bench = rig.bench();
        boolean unseen = values.stream().allMatch(value -> value.isNaN());
        Specification.Band band = Objects.requireNonNullElse(amplifier.band(), OPEN_BAND);
        double lowestHz = signal.sweep().get(0).frequencyHz();
        double highestHz = signal.sweep().get(signal.sweep().size() - 1).frequencyHz();
        if (metric.equals(BenchMetrics.GAIN) && !amplifier.scaled()) {
            return Optional.of("The device has no published scale; give amplifier.uvPerCount.");
        } else if (metric.equals(BenchMetrics.DELAY) && !rig.startsItself()) {
            return Optional.of("A file is started by hand.");
        } else if (metric.equals(BenchMetrics.LOST_SAMPLES) && amplifier.counterPeriod() == 0 && values.contains(0.0)) {
            return Optional.of("No frame was damaged, but the device has no counter to show that none was lost.");
        } else if (metric.equals(BenchMetrics.MAINS_REJECTION)
                && bench.wiring().stream().allMatch(Validation::notCommon)) {
            return Optional.of("No input is wired with mode: common.");
        } else if (metric.equals(BenchMetrics.CROSSTALK)
                && values.isEmpty()
                && readings.dead().isEmpty()
                && readings.unproven().isEmpty()) {
            return Optional.of("Every input is fed by one output; add a shorted one, or a second output.");
        } else if (values.isEmpty()) {
            return Optional.of("No input gave a signal to measure it by.");
        } else if (metric.equals(BenchMetrics.LOWER_CORNER) && unseen && band.lowerHz() < lowestHz) {
            return Optional.of("It lies below the sweep, which starts at " + Math.round(lowestHz) + " Hz.");
        } else if (metric.equals(BenchMetrics.UPPER_CORNER) && unseen && band.upperHz() > highestHz) {
            return Optional.of("It lies above the sweep, which ends at " + Math.round(highestHz) + " Hz.");
        }
        return Optional.empty();
    }

    private static boolean notCommon(Wire wire) {
        return wire.mode() != Wire.Mode.COMMON;
    }
}
