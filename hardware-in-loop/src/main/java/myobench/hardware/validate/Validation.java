package myobench.hardware.validate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import myobench.documents.BadInputException;
import myobench.hardware.amplifier.Specification;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Pass;
import myobench.hardware.bench.Quantity;
import myobench.hardware.bench.Rig;
import myobench.hardware.stimulus.Wire;
import myobench.reports.Expectation;
import myobench.reports.Limit;
import myobench.reports.Measurement;
import myobench.reports.Outcome;

/** Measures an amplifier, and holds it against its limits. What the bench cannot show is skipped, with the reason. */
public final class Validation {
    private static final Specification.Band OPEN_BAND = new Specification.Band(0, Double.POSITIVE_INFINITY);

    private final Rig rig;
    private final TestSignal signal;
    private final Map<Integer, Pass> passes = new LinkedHashMap<>();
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
            passes.put(output, rig.play(Map.of(output, signal.volts(rig.levelV(output), rig.outputRateHz()))));
        }
        readings = new Readings(rig, signal, passes);
    }

    /** {@code command} reproduces the run, and goes into the report. */
    public static Outcome run(Rig rig, String command) {
        return new Validation(rig).outcome(command);
    }

    private Outcome outcome(String command) {
        List<Measurement> measurements = new ArrayList<>();
        List<Expectation> expectations = new ArrayList<>();
        Map<String, String> skipped = new LinkedHashMap<>();
        for (Quantity quantity : Quantity.values()) {
            Optional<Limit> stated = Limits.stated(rig.bench(), quantity);
            if (quantity == Quantity.UV_PER_COUNT && rig.specification().scaled() && stated.isEmpty()) {
                continue;
            }
            Optional<Limit> limit = stated.or(() -> Limits.usual(rig.specification(), quantity));
            Collection<Double> values = values(quantity);
            Optional<String> reason = reasonToSkip(quantity, values);
            Measurement measurement = reason.isPresent()
                    ? quantity.measured(Double.NaN, 0)
                    : quantity.measured(Limits.worst(values, limit), count(quantity, values));
            measurements.add(measurement);
            reason.ifPresent(why -> skipped.put(quantity.key(), why));
            // A limit that the user wrote down is never waived.
            (reason.isPresent() ? stated : limit)
                    .ifPresent(bounds -> expectations.add(new Expectation(measurement, bounds)));
        }
        ValidationFigures figures = new ValidationFigures(rig, readings, skipped);
        return new Outcome(
                rig.bench().name(),
                rig.bench().faults().seed(),
                figures.description(),
                command,
                measurements,
                expectations,
                figures.all(),
                figures.details());
    }

    private Collection<Double> values(Quantity quantity) {
        List<Pass> aligned =
                passes.values().stream().filter(pass -> !pass.found().isEmpty()).toList();
        return switch (quantity) {
            case DEAD_INPUTS -> List.of((double) readings.dead().size());
            case CLOCK_ERROR -> aligned.stream().map(Pass::clockErrorPpm).toList();
            case DELAY -> aligned.stream().map(Pass::delayMs).toList();
            case LOST_SAMPLES ->
                List.of(passes.values().stream().mapToDouble(Pass::lostSamples).sum());
            default -> readings.of(quantity).values();
        };
    }

    private long count(Quantity quantity, Collection<Double> values) {
        return switch (quantity) {
            case DEAD_INPUTS ->
                readings.dead().size() + (long) readings.responses().size();
            case LOST_SAMPLES ->
                passes.values().stream()
                        .mapToLong(pass -> pass.arrivalsS().length)
                        .sum();
            default -> values.size();
        };
    }

    private Optional<String> reasonToSkip(Quantity quantity, Collection<Double> values) {
        Specification amplifier = rig.specification();
        Bench bench = rig.bench();
        boolean unseen = values.stream().allMatch(value -> value.isNaN());
        Specification.Band band = Objects.requireNonNullElse(amplifier.band(), OPEN_BAND);
        double lowestHz = signal.sweep().get(0).frequencyHz();
        double highestHz = signal.sweep().get(signal.sweep().size() - 1).frequencyHz();
        if (quantity == Quantity.GAIN && !amplifier.scaled()) {
            return Optional.of("The device has no published scale; give amplifier.uvPerCount.");
        } else if (quantity == Quantity.DELAY && !rig.startsItself()) {
            return Optional.of("A file is started by hand.");
        } else if (quantity == Quantity.LOST_SAMPLES && amplifier.counterPeriod() == 0 && values.contains(0.0)) {
            return Optional.of("No frame was damaged, but the device has no counter to show that none was lost.");
        } else if (quantity == Quantity.MAINS_REJECTION
                && bench.wiring().stream().allMatch(Validation::notCommon)) {
            return Optional.of("No input is wired with mode: common.");
        } else if (quantity == Quantity.CROSSTALK
                && values.isEmpty()
                && readings.dead().isEmpty()) {
            return Optional.of("Every input is fed by one output; add a shorted one, or a second output.");
        } else if (values.isEmpty()) {
            return Optional.of("No input gave a signal to measure it by.");
        } else if (quantity == Quantity.LOWER_CORNER && unseen && band.lowerHz() < lowestHz) {
            return Optional.of("It lies below the sweep, which starts at " + Math.round(lowestHz) + " Hz.");
        } else if (quantity == Quantity.UPPER_CORNER && unseen && band.upperHz() > highestHz) {
            return Optional.of("It lies above the sweep, which ends at " + Math.round(highestHz) + " Hz.");
        }
        return Optional.empty();
    }

    private static boolean notCommon(Wire wire) {
        return wire.mode() != Wire.Mode.COMMON;
    }
}
