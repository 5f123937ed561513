package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.inspect.ChannelSummary;
import myobench.scenarios.inspect.Inspection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Describe a recording, plot it, and point out flat, clipped or hum-ridden channels.",
        footer = "%nExample: myobench inspect arm.edf --out arm-plots")
final class InspectCommand implements Callable<Integer> {
    private static final int ANNOTATIONS_PRINTED = 10;
    private static final int ANNOTATIONS_REPORTED = 500;

    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Write a report with the signals and their spectra.")
    @Nullable
    Path out;

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    ArrayOptions array = new ArrayOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        return output.publish(
                out,
                () -> findings(Inspection.of(
                        file, recording.rateHz, recording.channels, array.choice(), recording.overrides())));
    }

    private Output.Result findings(Inspection found) {
        ObjectNode document = Json.document()
                .put("file", file.toString())
                .put("fileFormat", found.format())
                .put("durationS", found.durationS());
        document.set("channels", Json.tree(found.channels()));
        document.set("annotations", Json.tree(found.annotations()));
        document.set("warnings", Json.tree(found.warnings()));
        String summary = found.format() + ", " + found.channels().size()
                + (found.channels().size() == 1 ? " channel, " : " channels, ") + Numbers.rounded(found.durationS(), 6)
                + " s";
        StringBuilder text = new StringBuilder(TextTable.printable(file + ": " + summary) + "\n");
        for (Figure.Table table : tables(found, ANNOTATIONS_PRINTED)) {
            text.append('\n')
                    .append(TextTable.of("  ", table))
                    .append(table.caption().isEmpty() ? "" : "  " + table.caption() + "\n");
        }
        List<Figure> figures = new ArrayList<>(tables(found, ANNOTATIONS_REPORTED));
        figures.addAll(out == null ? List.of() : found.figures());
        Outcome outcome =
                new Outcome(file.toString(), 0, summary, output.invocation(), Findings.showing(figures, Json.object()));
        return new Output.Result(new Report(List.of(outcome)), document, text.toString());
    }

    private static List<Figure.Table> tables(Inspection found, int mostAnnotations) {
        int annotations = found.annotations().size();
        return Stream.of(
                        new Figure.Table(
                                "Channels",
                                "",
                                List.of("channel", "name", "unit", "rate (Hz)", "samples", "mean", "RMS", "min", "max"),
                                found.channels().stream()
                                        .map(InspectCommand::row)
                                        .toList()),
                        new Figure.Table(
                                "Annotations",
                                annotations > mostAnnotations
                                        ? "--json lists all " + annotations + " annotations."
                                        : "",
                                List.of("start (s)", "duration (s)", "annotation"),
                                found.annotations().stream()
                                        .limit(mostAnnotations)
                                        .map(note -> List.of(
                                                Numbers.plain(note.startS()),
                                                Numbers.plain(note.durationS()),
                                                note.text()))
                                        .toList()),
                        new Figure.Table(
                                "Warnings",
                                "",
                                List.of("warning"),
                                found.warnings().stream().map(List::of).toList()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static List<String> row(ChannelSummary channel) {
        return List.of(
                Integer.toString(channel.number()),
                channel.name(),
                channel.unit(),
                Numbers.rounded(channel.rateHz(), 7),
                Long.toString(channel.samples()),
                Numbers.rounded(Math.abs(channel.mean()) < 1e-9 * channel.rms() ? 0 : channel.mean(), 5),
                Numbers.rounded(channel.rms(), 5),
                Numbers.rounded(channel.min(), 5),
                Numbers.rounded(channel.max(), 5));
    }
}
