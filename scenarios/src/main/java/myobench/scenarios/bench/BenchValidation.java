package myobench.scenarios.bench;

import java.util.List;
import java.util.function.Consumer;
import myobench.documents.Staging;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Rig;
import myobench.hardware.validate.Validation;
import myobench.reports.Outcome;
import myobench.scenarios.Experiment;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.scoring.metrics.BenchMetrics;

/** Measures a bench's amplifier. {@code notes} hears what a person has to know or do. */
public record BenchValidation(Bench bench, Consumer<String> notes) implements Experiment {
    @Override
    public List<Metric> metrics() {
        return BenchMetrics.VALIDATION.metrics();
    }

    @Override
    public boolean hasExpectations() {
        return true;
    }

    @Override
    public Outcome run(String command, Workers workers) {
        try (Rig rig = Rig.open(bench, notes)) {
            return Validation.run(rig, command);
        }
    }

    /** Leaves the raw captures in {@code out}. The caller commits. */
    public Outcome record(String command, Staging out) {
        try (Rig rig = Rig.open(bench, notes)) {
            return Validation.record(rig, command, out);
        }
    }
}
