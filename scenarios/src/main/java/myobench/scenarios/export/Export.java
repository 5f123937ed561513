package myobench.scenarios.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.scenarios.Cohort;
import myobench.scenarios.SimulatedRecording;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.TargetChannels;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.signals.Annotation;
import myobench.signals.Description;
import myobench.signals.Source;
import myobench.signals.format.RecordingFormat;
import myobench.simulator.HeadRecordingPlan;
import myobench.simulator.RecordingPlan;
import myobench.simulator.Truth;
import myobench.simulator.intent.Timeline;
import org.jspecify.annotations.Nullable;

/** Writes a scenario's signals, their truth and a manifest. */
public final class Export {
    public static final String MANIFEST = "manifest.csv";

    /** The files of one recording. */
    public record Written(
            String file, String truth, @Nullable String clean, int trials, double durationS) {}

    /** How much of the truth is written. */
    public enum Detail {
        FULL,
        SEGMENTS
    }

    private final Staging out;
    private final Detail detail;
    private final RecordingFormat format;
    private final boolean clean;
    private final boolean bids;

    /** With {@code clean}, each signal is also written without noise or artefacts. */
    public Export(Staging out, RecordingFormat format, boolean clean) {
        this(out, format, clean, false, Detail.FULL);
    }

    /** With {@code bids}, the files are laid out as an EMG-BIDS data set. */
    public Export(Staging out, RecordingFormat format, boolean clean, boolean bids, Detail detail) {
        if (bids && !List.of("edf", "bdf").contains(format.name())) {
            throw new BadInputException("BIDS takes --format edf or bdf, not " + format.name());
        }
        this.bids = bids;
        this.detail = detail;
        this.out = out;
        this.format = format;
        this.clean = clean;
    }

    /** A subject's recordings share their MUAPs, so one thread makes them all. The caller commits. */
    public List<Written> write(Cohort cohort, Workers workers) {
        if (bids && cohort.first(Role.TEST).ofHead().isPresent()) {
            throw new BadInputException("--bids lays out EMG, but this scenario has a head; use --format edf alone");
        }
        List<List<SimulatedRecording>> bySubject = List.copyOf(cohort.recordings().stream()
                .collect(Collectors.groupingBy(SimulatedRecording::subject, LinkedHashMap::new, Collectors.toList()))
                .values());
        long seconds = cohort.recordings().stream()
                .mapToLong(each -> (long) each.take().schedule().durationS())
                .sum();
        try (Progress.Task progress = workers.progress().begin("Simulating (s)", seconds)) {
            List<List<Written>> written = new Workers(workers.threads(), Progress.NONE)
                    .map(
                            "Simulating",
                            bySubject,
                            recordings -> recordings.stream()
                                    .map(each -> write(each, progress))
                                    .toList());
            if (bids) {
                Bids.describe(cohort, out);
            }
            DataFolder.writeManifest(out, manifest(cohort));
            return written.stream().flatMap(List::stream).toList();
        }
    }

    private Written write(SimulatedRecording recording, Progress.Task progress) {
        RecordingPlan take = recording.take();
        String stem = stem(recording);
        out.write(fileName(recording), file -> {
            Optional<HeadRecordingPlan> head = take.ofHead();
            HeadRecordingPlan.Writer writer =
                    signal -> format.write(counted(described(signal, recording), progress), file);
            if (head.isPresent() || detail == Detail.SEGMENTS) {
                JsonNode truth = head.isPresent() ? head.get().record(writer) : Truth.withoutUnits(take, writer);
                out.write(stem + ".truth.json", Json.text(truth));
                return;
            }
            try (Truth truth = new Truth(take, Path.of(file + ".scratch"))) {
                writer.write(truth.signal());
                out.write(stem + ".muaps.npy", truth::writeMuaps);
                out.write(
                        stem + ".truth.json",
                        json -> truth.write(json, Path.of(stem).getFileName() + ".muaps.npy"));
            }
        });
        String cleanName = stem + ".clean." + format.name();
        if (clean) {
            out.write(cleanName, file -> format.write(described(take.clean(), recording), file));
        }
        Timeline schedule = take.schedule();
        return new Written(
                fileName(recording),
                stem + ".truth.json",
                clean ? cleanName : null,
                recording.hasTargets()
                        ? recording.rows().size()
                        : schedule.trials().size(),
                schedule.durationS());
    }

    /** Formats that can hold them get the unit, and an annotation for each trial. Targets follow the channels. */
    private Source described(Source signal, SimulatedRecording recording) {
        Source named = signal.described(
                bids
                        ? Bids.channels(recording)
                        : Description.of(signal.description().names(), recording.unit()),
                recording.take().schedule().trials().stream()
                        .map(trial -> new Annotation(trial.startS(), trial.endS() - trial.startS(), trial.label()))
                        .toList());
        return TargetChannels.appended(named, recording);
    }

    private static Source counted(Source source, Progress.Task progress) {
        double[] pendingS = new double[1];
        return source.through(source.layout(), block -> {
            for (pendingS[0] += block.samples() / source.layout().rateHz(); pendingS[0] >= 1; pendingS[0]--) {
                progress.step();
            }
            return block;
        });
    }

    /** The text of a manifest that names a file for each recording. */
    public String manifest(Cohort cohort) {
        return Manifest.format(cohort.dataset().rows(), row -> {
            SimulatedRecording recording = (SimulatedRecording) row.recording();
            return TargetChannels.written(
                    Path.of(fileName(recording)), recording.take().setup().layout(), recording);
        });
    }

    private String fileName(SimulatedRecording recording) {
        return stem(recording) + "." + format.name();
    }

    private String stem(SimulatedRecording recording) {
        return bids ? Bids.stem(recording) : recording.name();
    }
}
