package myobench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.BadKeyException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.documents.Numbers;
import myobench.documents.Staging;
import myobench.reports.Figure;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.gate.StoredResult;
import myobench.scenarios.units.EarlierUnits;
import myobench.scenarios.units.Force;
import myobench.scenarios.units.FoundUnits;
import myobench.scenarios.units.Hybrid;
import myobench.scenarios.units.OpenhdemgExport;
import myobench.scenarios.units.UnitFigures;
import myobench.signals.Layout;
import myobench.signals.Source;
import myobench.signals.format.ChannelSelection;
import myobench.signals.format.MissingSamples;
import myobench.signals.format.Overrides;
import myobench.signals.format.Recordings;
import myobench.signals.format.Spool;
import myobench.system.decomposer.Decomposer;
import myobench.system.decomposer.Decomposition;
import myobench.system.decomposer.Derivation;
import myobench.system.decomposer.Grids;
import myobench.system.decomposer.Request;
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
    private static final List<String> EXPORTS = List.of("openhdemg");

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

    @Option(
            names = "--force",
            paramLabel = "CHANNEL",
            description = "The file's channel of force, for recruitment thresholds and discharge rates.")
    @Nullable
    String forceChannel;

    @Option(
            names = "--follow",
            paramLabel = "RESULT",
            description = "Look for the units of an earlier result.json, which keep their ids.")
    @Nullable
    Path follow;

    @Option(names = "--export", paramLabel = "FORMAT", description = "openhdemg: also write openhdemg.json into --out.")
    @Nullable
    String export;

    @Option(
            names = "--hybrid",
            description = "Decompose again with added units of known firings, and say which sizes are recovered.")
    boolean hybrid;

    @Option(names = "--out", paramLabel = "DIR", description = "Write index.html and the units as result.json here.")
    @Nullable
    Path out;

    @Mixin
    LayoutOptions electrodes = new LayoutOptions();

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
        electrodes.check();
        if (export != null && !EXPORTS.contains(export.toLowerCase(Locale.ROOT))) {
            throw new BadInputException("--export is \"" + export + "\"; expected " + String.join(" or ", EXPORTS));
        }
        if (out == null) {
            if (export != null) {
                throw new BadInputException("--export needs a folder; give --out DIR");
            }
            return output.publish(null, () -> threads.workers().call(() -> decompose(null)));
        }
        if (follow != null) {
            new Inputs(List.of(follow)).protect(out.resolve(StoredResult.FILE_NAME));
        }
        try (Staging staging = output.stage(out)) {
            return output.publish(out, staging, threads.workers().call(() -> decompose(staging)));
        }
    }

    private Output.Result decompose(@Nullable Staging staging) {
        Decomposer named = method == null ? null : named(method);
        Derivation differences = Names.constant("derivation", derivation, Derivation.class);
        try (var opened = open(skipped, recording.overrides())) {
            Recordings.FileSource signal = withoutForce(opened);
            Wiring wiring = electrodes.wiring(signal.layout().channels());
            Recordings.FileSource source = electrodes.wired(signal, wiring, output);
            Layout layout = source.layout();
            Request request = new Request(
                    units == null ? OptionalInt.empty() : OptionalInt.of(units),
                    follow == null ? List.of() : EarlierUnits.read(follow, layout.rateHz()),
                    export != null,
                    List.of());
            double[] forces = forceChannel == null ? null : forces(forceChannel, source);
            try (Spool spool = window.read(source, file)) {
                Grids grids =
                        new Grids(file.toString(), spool, layout.rateHz(), window.startS(layout), wiring, differences);
                Decomposer decomposer =
                        named == null ? output.plugins().decomposers().suiting(grids.electrodes()) : named;
                Decomposition result = grids.decompose(decomposer, request);
                Force force = forces == null ? null : new Force(forces, result.span());
                if (export != null && staging != null) {
                    staging.write(
                            OpenhdemgExport.FILE_NAME,
                            path -> OpenhdemgExport.write(
                                    path,
                                    String.valueOf(file.getFileName()),
                                    spool,
                                    result,
                                    wiring.electrodes().spacingMm(),
                                    force));
                }
                return result(
                        decomposer,
                        result,
                        force,
                        hybrid && !result.units().isEmpty() ? Hybrid.run(grids, decomposer, result) : null);
            }
        }
    }

    private Recordings.FileSource open(String skipping, Overrides overrides) {
        Recordings.FileSource source =
                Recordings.open(file, recording.rateHz, recording.channels, array.choice(), skipping, overrides);
        source.reader().fillMissing(MissingSamples.Filling.HOLD_DROPOUTS);
        return source;
    }

    private Recordings.FileSource withoutForce(Recordings.FileSource source) {
        if (forceChannel == null) {
            return source;
        }
        int[] force = ChannelSelection.parse(forceChannel, source.columns().names(), file.toString());
        if (force.length != 1) {
            throw new BadInputException("--force is \"" + forceChannel + "\"; expected one channel");
        }
        int[] others = Arrays.stream(source.chosen())
                .filter(channel -> channel != force[0])
                .toArray();
        if (others.length == 0) {
            throw new BadInputException(file + ": has no channel to decompose besides the force");
        }
        return source.choosing(others);
    }

    /** The force is read with one channel of the signal, which brings it to that rate if its own is lower. */
    private double[] forces(String channel, Recordings.FileSource signal) {
        try (var opened = open("", new Overrides("", recording.timeUnit))) {
            int force = ChannelSelection.parse(channel, opened.columns().names(), file.toString())[0];
            Recordings.FileSource both = opened.choosing(new int[] {force, signal.chosen()[0]});
            both.reader().fillMissing(MissingSamples.Filling.HOLD);
            both.reader().doubtOnly(new int[0]);
            Source alone = both.through(new Layout(signal.layout().rateHz(), 1), block -> block.pick(new int[] {0}));
            try (Spool spool = window.read(alone, file)) {
                return spool.read(0, (int) spool.samples()).values();
            }
        }
    }

    private Output.Result result(
            Decomposer decomposer, Decomposition result, @Nullable Force force, @Nullable Hybrid test) {
        result.warnings().forEach(output::note);
        int count = result.units().size();
        if (units != null && count < units) {
            output.note(file + ": found " + count + " of the " + units + " units asked for");
        }
        if (hybrid && test == null) {
            output.note(file + ": the hybrid test needs a found unit as its model, and was not run");
        }
        ObjectNode document = document(decomposer, result);
        List<Figure> figures = new ArrayList<>();
        StringBuilder text = new StringBuilder(count == 0 ? "" : TextTable.of("", UnitFigures.table(result)));
        if (force != null) {
            for (int i = 0; i < count; i++) {
                force.describe(result.units().get(i), (ObjectNode)
                        document.path("units").get(i));
            }
            figures.addAll(force.figures(result.units()));
            text.append(count == 0 ? "" : "\n" + TextTable.of("", force.table(result.units())));
        }
        if (test != null) {
            document.set("hybrid", Json.tree(test.units()));
            figures.add(test.table());
            text.append("\n").append(TextTable.of("", test.table()));
        }
        text.append(count + (count == 1 ? " unit" : " units") + " in "
                + Numbers.rounded(result.span().durationS(), 3) + " s, explaining "
                + Numbers.fixed(100 * result.varianceExplained(), 1) + " % of the variance\n");
        Outcome outcome = new Outcome(
                decomposer.name() + " on " + file.getFileName(),
                0,
                decomposer.summary(),
                output.invocation(),
                FoundUnits.withoutTruth(result, Json.object(), figures));
        return new Output.Result(new Report(List.of(outcome)), document, text.toString());
    }

    private ObjectNode document(Decomposer decomposer, Decomposition result) {
        ObjectNode document = Json.document()
                .put("file", file.toString())
                .put("method", decomposer.name())
                .put("rateHz", result.span().rateHz())
                .put("channels", result.excerpt().signal().length)
                .put("startS", result.span().startS())
                .put("durationS", result.span().durationS())
                .put("varianceExplained", result.varianceExplained());
        document.set("residualShares", Json.tree(result.residualShares()));
        document.set("warnings", Json.tree(result.warnings()));
        document.set("artefacts", Json.tree(result.artefacts()));
        document.set("units", Json.tree(result.units()));
        // A null says that the key was not forgotten: the value cannot be known.
        for (String key : List.of("conductionVelocityMps", "sil", "pnrDb")) {
            document.path("units").forEach(unit -> ((ObjectNode) unit).putIfAbsent(key, document.nullNode()));
        }
        return document;
    }

    private Decomposer named(String typed) {
        try {
            return output.plugins().decomposers().named(typed);
        } catch (BadKeyException e) {
            throw new BadInputException("--" + e.getMessage(), e);
        }
    }
}
