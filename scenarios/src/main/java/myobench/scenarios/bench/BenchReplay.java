package myobench.scenarios.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.hardware.bench.Bench;
import myobench.hardware.bench.Rig;
import myobench.hardware.replay.Replay;
import myobench.hardware.replay.ReplayLog;
import myobench.reports.Outcome;
import myobench.scenarios.Cohort;
import myobench.scenarios.Experiment;
import myobench.scenarios.Runner;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.data.FileRecording;
import myobench.scenarios.data.TargetChannels;
import myobench.scenarios.export.DataFolder;
import myobench.scenarios.export.Export;
import myobench.scenarios.work.Workers;
import myobench.scoring.Metric;
import myobench.signals.Source;
import myobench.signals.format.Recordings;
import myobench.simulator.Store;
import org.jspecify.annotations.Nullable;

/**
 * Plays every recording of a scenario through a bench, those for training too, and judges the system on what came back.
 *
 * @param scale the share of their size at which signals are played; null for as large as fits, up to their own size
 * @param notes hears what a person has to know or do
 */
public record BenchReplay(
        Runner runner, Bench bench, @Nullable Double scale, Consumer<String> notes) implements Experiment {
    private static final String FORMAT = "npy";

    public BenchReplay {
        runner.replayedMetrics();
        requireSensible(scale);
    }

    static void requireSensible(@Nullable Double scale) {
        if (scale != null && !(scale >= 0.001 && scale <= 1000)) {
            throw new BadInputException("the scale is " + Numbers.plain(scale) + "; expected 0.001 to 1000");
        }
    }

    @Override
    public List<Metric> metrics() {
        return Stream.concat(runner.replayedMetrics().stream(), ReplayLog.METRICS.stream())
                .toList();
    }

    @Override
    public List<String> conditions() {
        return runner.conditions();
    }

    @Override
    public List<Path> files() {
        return runner.files();
    }

    @Override
    public boolean hasExpectations() {
        return runner.hasExpectations();
    }

    @Override
    public Outcome run(String command, Workers workers) {
        try (Staging scratch = new Staging(Path.of(System.getProperty("java.io.tmpdir")))) {
            return compare(command, workers, scratch).outcome();
        }
    }

    /** Leaves the aligned captures and their manifest in {@code out}. The caller commits. */
    public SideBySide compare(String command, Workers workers, Staging out) {
        Cohort planned = runner.cohort();
        List<SimulatedRecording> captured;
        ReplayLog log;
        try (Rig rig = Rig.open(bench, notes)) {
            Replay replay = new Replay(rig, Objects.requireNonNullElse(scale, 1.0), notes);
            replay.check(
                    planned.name(),
                    planned.recordings().stream()
                            .<Supplier<Source>>map(recording -> recording::open)
                            .toList(),
                    scale == null);
            announce(replay, planned);
            captured = new Workers(1, workers.progress())
                    .map("Replaying", planned.recordings(), recording -> play(replay, recording, out));
            log = replay.log();
        }
        // With a store of its own, no model that was trained in software is used again.
        Cohort heard = new Cohort(planned.name(), planned.subjects(), captured, new Store(1, false));
        DataFolder.writeManifest(out, new Export(out, Recordings.format(FORMAT), false).manifest(heard));
        return new SideBySide(
                runner.runReplayed(planned, command, workers), runner.runReplayed(heard, command, workers), bench, log);
    }

    private void announce(Replay replay, Cohort cohort) {
        double totalS = cohort.recordings().stream()
                .map(SimulatedRecording::take)
                .mapToDouble(take -> replay.playingS(
                        take.schedule().durationS(), take.setup().layout().channels()))
                .sum();
        if (!bench.amplifier().emulated()) {
            notes.accept("playing takes about " + (long) Math.ceil(totalS / 60) + " min");
        }
    }

    private static SimulatedRecording play(Replay replay, SimulatedRecording recording, Staging out) {
        AtomicReference<Path> staged = new AtomicReference<>();
        out.write(recording.name() + "." + FORMAT, file -> {
            staged.set(file);
            try (Source heard = TargetChannels.appended(replay.through(recording.open()), recording)) {
                Recordings.format(FORMAT).write(heard, file);
            }
        });
        FileRecording file = TargetChannels.written(
                Objects.requireNonNull(staged.get()), recording.take().setup().layout(), recording);
        return new SimulatedRecording(
                recording.subject(), recording.role(), recording.take().capturedAs(file::open));
    }
}
