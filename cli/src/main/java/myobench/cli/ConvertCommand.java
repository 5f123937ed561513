package myobench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Staging;
import myobench.scenarios.data.DataFile;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Manifest;
import myobench.scenarios.data.Row;
import myobench.signals.Annotation;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.ArrayChoice;
import myobench.signals.format.EdfFormat;
import myobench.signals.format.MissingSamples.Filling;
import myobench.signals.format.RecordingFormat;
import myobench.signals.format.Recordings;
import myobench.signals.format.StreamAddress;
import myobench.signals.format.TextFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a recording in another format, or a .data.yaml as a manifest.",
        footer = "%nExample: myobench convert arm.csv arm.edf --rate 1000 --channels 1-8")
final class ConvertCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "The recording, or a .data.yaml.")
    Path in = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "Ends in .csv, .npy, .edf, .bdf, .mat or .wav.")
    Path out = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", description = "The format to write, whatever OUT ends in.")
    @Nullable
    String formatName;

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ArrayOptions array = new ArrayOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (DataFile.isOne(in.toString())) {
            return writeManifest();
        }
        RecordingFormat format =
                Recordings.format(formatName != null ? formatName : extension()).exact();
        long[] samples = new long[1];
        try (Recordings.FileSource source = recording.open(in, array);
                Staging staging = Staging.beside(out)) {
            new Inputs(StreamAddress.isOne(in) ? List.of() : List.of(in)).protect(out);
            new Inputs(source.columns().companions()).protect(out);
            Optional<AnnotationsFile> table =
                    format instanceof TextFormat ? Optional.of(new AnnotationsFile(in, out)) : Optional.empty();
            source.reader().fillMissing(format.storesNaN() ? Filling.KEEP : Filling.HOLD);
            Layout layout = source.layout();
            Source counted = source.through(layout, block -> {
                samples[0] += block.samples();
                return block;
            });
            staging.write(String.valueOf(out.getFileName()), file -> format.write(counted, file));
            if (samples[0] == 0) {
                throw new BadInputException(in + ": has no samples");
            }
            List<Annotation> annotations = source.annotations();
            Optional<String> remark = table.flatMap(file -> file.replace(annotations, staging));
            staging.commit();
            remark.ifPresent(text -> output.note(out + ": " + text));
            noteLosses(format, source, annotations.size());
            int left = source.columns().names().size() - layout.channels();
            if (left > 0 && recording.channels.isBlank()) {
                output.note(in + ": " + left + " other columns are left out; --channels reads them");
            }
            output.print(
                    Json.document()
                            .put("file", out.toString())
                            .put("fileFormat", format.name())
                            .put("channels", layout.channels())
                            .put("rateHz", layout.rateHz())
                            .put("samples", samples[0]),
                    TextTable.printable(out + ": " + samples[0] + " samples of " + layout.describe()) + "\n");
        }
        return Status.DONE;
    }

    /** Says what the new format cannot hold. */
    private void noteLosses(RecordingFormat format, Recordings.FileSource source, int annotations) {
        boolean edf = format instanceof EdfFormat;
        try {
            source.columns()
                    .firstTime(source.chosen()[0])
                    .ifPresent(time -> output.note(in + ": the start time, " + time
                            + " in its column of times, is left out; the output starts at 0"));
        } catch (IOException e) {
            throw BadInputException.unreadable(in, e);
        }
        source.startTime()
                .filter(time -> !edf || !time.equals(time.withNano(0)))
                .map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)
                .ifPresent(time -> output.note(in + ": the start time, " + time.replace('T', ' ')
                        + (edf ? ", is cut to a whole second" : ", is left out; edf and bdf keep it")));
        if (annotations > 0 && !edf && !(format instanceof TextFormat)) {
            output.note(in + ": its annotations (" + annotations + ") are left out; edf, bdf and csv keep them");
        }
    }

    private int writeManifest() {
        if (!out.toString().matches("(?is).*\\.csv") || (formatName != null && !formatName.equalsIgnoreCase("csv"))) {
            throw new BadInputException(
                    out + ": a data set is written as a manifest; expected a name that ends in .csv");
        }
        if (!array.choice().equals(ArrayChoice.ANY)) {
            throw new BadInputException(in + ": takes variable and orientation as keys; leave out the flags");
        }
        Dataset data = output.noting(recording.manifest(in));
        new Inputs(data.files()).protect(out);
        try (Staging staging = Staging.beside(out)) {
            staging.write(String.valueOf(out.getFileName()), Manifest.format(data, out.resolveSibling(".")));
            staging.commit();
        }
        int recordings = data.distinct(row -> row.recording().name()).size();
        List<String> labels = data.distinct(Row::label);
        output.print(
                Json.document()
                        .put("manifest", out.toString())
                        .put("recordings", recordings)
                        .put("trials", data.rows().size())
                        .set("labels", Json.tree(labels)),
                TextTable.printable(out + ": " + data.rows().size() + " trials in " + recordings
                                + (recordings == 1 ? " file" : " files") + ", with the labels "
                                + String.join(", ", labels))
                        + "\n");
        return Status.DONE;
    }

    private String extension() {
        String name = String.valueOf(out.getFileName());
        return Names.find(name.substring(name.lastIndexOf('.') + 1), Recordings.formatNames())
                .orElseThrow(() -> new BadInputException(
                        out + ": expected a name that ends in .csv, .npy, .edf, .bdf, .mat or .wav, or --format"));
    }
}
