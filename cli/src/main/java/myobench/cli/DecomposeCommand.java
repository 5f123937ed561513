package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.units.FoundUnits;
import myobench.scenarios.units.UnitFigures;
import myobench.signals.Layout;
import myobench.signals.format.Recordings;
import myobench.signals.format.Spool;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Derivation;
import myobench.system.decomposer.Electrodes;
import myobench.system.decomposer.Grids;
import myobench.system.decomposer.Wiring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decompose",
        description = "Find motor units: which fired when, their waveshapes and their conduction velocities.",
        footer = "%nExample: myobench decompose grid.npy --rate 2048 --grid 13x5 --spacing-mm 8 --out units")
final class DecomposeCommand implements Callable<Integer> {
    private static final Pattern GRID = Pattern.compile("\\s*([1-9]\\d{0,3})\\s*[xX*\u00d7]\\s*([1-9]\\d{0,3})\\s*");

    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "dvca, dvca-published or grid. Default: dvca, or grid for several rows and columns.")
    @Nullable
    String method;

    @Option(
            names = "--units",
            paramLabel = "N",
            description = "The N best of each grid. Default: all that can be trusted.")
    @Nullable
    Integer units;

    @Option(names = "--spacing-mm", paramLabel = "D", description = "Electrode spacing, needed for velocities.")
    @Nullable
    Double spacingMm;

    @Option(
            names = "--grid",
            paramLabel = "ROWSxCOLUMNS",
            description = "The layout, one whole column after another; several such grids may follow each other."
                    + " Default: a single line.")
    @Nullable
    String grid;

    @Option(
            names = "--derivation",
            paramLabel = "KIND",
            description = "Differences along each column: none, single or double. Default: none.")
    String derivation = Names.of(Derivation.NONE);

    @Option(
            names = "--skip-channels",
            paramLabel = "LIST",
            description = "Channels to leave out, which keep their places in the layout.")
    String skipped = "";

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html and the units as result.json here.")
    @Nullable
    Path out;

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Mixin
    TimeWindowOptions window = new TimeWindowOptions();

    @Mixin
    ArrayOptions array = new ArrayOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        if (units != null && units < 1) {
            throw new BadInputException("--units is " + units + "; expected 1 or more");
        }
        if (spacingMm != null && !(spacingMm >= 0.01 && spacingMm <= 100)) {
            throw new BadInputException("--spacing-mm is " + Numbers.plain(spacingMm) + "; expected 0.01 to 100");
        }
        return output.publish(out, () -> threads.workers().call(this::decompose));
    }

    private Output.Result decompose() {
        Decomposer named = method == null ? null : named(method);
        Derivation differences = Names.constant("derivation", derivation, Derivation.class);
        try (var source = Recordings.open(file, recording.rateHz, recording.channels, array.choice(), skipped)) {
            source.columns().passNaN();
            Layout layout = source.layout();
            Wiring wiring = Wiring.inOrder(electrodes(layout.channels()));
            try (Spool spool = window.read(source, file)) {
                Grids grids =
                        new Grids(file.toString(), spool, layout.rateHz(), window.startS(layout), wiring, differences);
                Decomposer decomposer =
                        named == null ? output.plugins().decomposers().suiting(grids.electrodes()) : named;
                OptionalInt most = units == null ? OptionalInt.empty() : OptionalInt.of(units);
                return result(decomposer, grids.decompose(decomposer, most));
            }
        }
    }

    private Output.Result result(Decomposer decomposer, Decomposition result) {
        result.warnings().forEach(output::note);
        Decomposition.Span span = result.span();
        int count = result.units().size();
        if (units != null && count < units) {
            output.note(file + ": found " + count + " of the " + units + " units asked for");
        }
        ObjectNode document = Json.document()
                .put("file", file.toString())
                .put("method", decomposer.name())
                .put("rateHz", span.rateHz())
                .put("channels", result.excerpt().signal().length)
                .put("startS", span.startS())
                .put("durationS", span.durationS())
                .put("varianceExplained", result.varianceExplained());
        document.set("residualShares", Json.tree(result.residualShares()));
        document.set("warnings", Json.tree(result.warnings()));
        document.set("artefacts", Json.tree(result.artefacts()));
        document.set("units", Json.tree(result.units()));
        // A null says that the key was not forgotten: the velocity cannot be known.
        document.path("units")
                .forEach(unit -> ((ObjectNode) unit).putIfAbsent("conductionVelocityMps", document.nullNode()));
        Outcome outcome = new Outcome(
                decomposer.name() + " on " + file.getFileName(),
                0,
                decomposer.summary(),
                output.invocation(),
                FoundUnits.withoutTruth(result, Json.object()));
        String text = (count == 0 ? "" : TextTable.of("", UnitFigures.table(result))) + count
                + (count == 1 ? " unit" : " units")
                + " in " + Numbers.rounded(span.durationS(), 3) + " s, explaining "
                + Numbers.fixed(100 * result.varianceExplained(), 1) + " % of the variance\n";
        return new Output.Result(new Report(List.of(outcome)), document, text);
    }

    private Electrodes electrodes(int channels) {
        if (grid == null) {
            return Electrodes.line(channels, spacingMm);
        }
        Matcher size = GRID.matcher(grid);
        if (!size.matches()) {
            throw new BadInputException("--grid is \"" + grid + "\"; expected rows and columns, such as 13x5");
        }
        return new Electrodes(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), spacingMm);
    }

    private Decomposer named(String typed) {
        try {
            return output.plugins().decomposers().named(typed);
        } catch (BadKeyException e) {
            throw new BadInputException("--" + e.getMessage(), e);
        }
    }
}
