package myobench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Staging;
import myobench.reports.Outcome;
import myobench.reports.Report;
import myobench.scenarios.bench.BenchValidation;
import myobench.scenarios.bench.KnownGoodUnit;
import myobench.scenarios.gate.RegressionGate;
import myobench.scenarios.gate.StoredResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Measure a bench's amplifier, hold it against its limits, and keep a record of it.",
        footer = "%nExample: myobench hil validate --bench emulated-cyton --record serial=0042 --records units")
final class HilValidateCommand implements Callable<Integer> {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the report and the raw captures. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("myobench-report");

    @Option(
            names = "--records",
            paramLabel = "DIR",
            description = "In place of --out: write to a new folder DIR/SERIAL/DATE. Needs --record serial=NUMBER.")
    @Nullable
    Path records;

    @Option(
            names = "--known-good",
            paramLabel = "RECORD",
            description = "The record of a good unit. This one has to match it, input by input.")
    @Nullable
    Path knownGood;

    @Option(
            names = "--margin",
            paramLabel = "MEASUREMENT=AMOUNT",
            description = "How far it may be from the known good unit, such as noiseUv=0.3. Repeatable.")
    List<String> margins = new ArrayList<>();

    @Mixin
    BenchOptions options = new BenchOptions();

    @Mixin
    GateOptions gate = new GateOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        Path folder = folder();
        BenchValidation validation = new BenchValidation(options.load(), output::note);
        Optional<RegressionGate> baseline = gate.gate(List.of(validation.bench().name()), folder);
        Optional<KnownGoodUnit> good = knownGood(folder);
        List<Path> files = new ArrayList<>(List.of(Path.of(options.source)));
        files.addAll(validation.bench().amplifier().files());
        baseline.ifPresent(found -> files.add(found.earlier().file()));
        good.ifPresent(found -> files.add(found.file()));
        try (Staging staging = output.stage(folder)) {
            Outcome measured = validation.record(output.invocation(), staging);
            List<Outcome> outcomes =
                    List.of(good.map(found -> found.judge(measured)).orElse(measured));
            Report report = verdict.report(
                    baseline.map(found -> found.judge(outcomes)).orElse(outcomes), verdict.judging(), files);
            String text = ReportText.of(report) + TextTable.printable(measured.description()) + "\n";
            // Another bench may have written here while this one measured.
            UnitRecord.in(folder).ifPresent(other -> {
                throw other.refusal();
            });
            return output.publish(folder, staging, new Output.Result(report, report.toJsonOfOne(), text));
        }
    }

    private Path folder() {
        Optional<String> serial = UnitRecord.serial(verdict.record());
        if (records == null) {
            return out;
        } else if (serial.isEmpty()) {
            throw new BadInputException("--records files a unit by its serial number; add --record serial=NUMBER");
        } else if (output.command.commandLine().getParseResult().hasMatchedOption("--out")) {
            throw new BadInputException("--records chooses the folder; leave --out out");
        }
        return UnitRecord.newFolder(records, serial.get(), verdict.date());
    }

    private Optional<KnownGoodUnit> knownGood(Path folder) {
        if (knownGood == null && !margins.isEmpty()) {
            throw new BadInputException("--margin needs --known-good");
        }
        Optional<KnownGoodUnit> good = Optional.ofNullable(knownGood).map(path -> KnownGoodUnit.read(path, margins));
        good.ifPresent(found -> new Inputs(List.of(found.file())).protect(folder.resolve(StoredResult.FILE_NAME)));
        return good;
    }
}
