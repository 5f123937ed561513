package myobench.scenarios.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.hardware.bench.Bench;
import myobench.hardware.replay.ReplayLog;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Outcome;
import myobench.reports.Remark;
import myobench.scoring.Measurement;
import myobench.scoring.Observations;

/** One scenario's outcome in software, and through a bench. */
public record SideBySide(Outcome software, Outcome hardware, Bench bench, ReplayLog log) {
    /** The scenario's expectations are held against the hardware's result. */
    public Outcome outcome() {
        ObjectNode details = Json.object();
        details.put("bench", bench.name()).put("emulated", bench.amplifier().emulated());
        log.generator().ifPresent(identity -> details.put("generator", identity));
        details.set("warnings", Json.tree(log.warnings()));
        details.putObject("software")
                .put("passed", software.passed())
                .set("measurements", Measurement.toJson(software.measurements()));
        String warnings = log.warnings().stream()
                .map(warning -> " Warning: " + warning + ".")
                .collect(Collectors.joining());
        return new Outcome(
                hardware.name() + " through " + bench.name(),
                hardware.seed(),
                (hardware.description()
                                + log.generator()
                                        .map(identity -> " Generator: " + identity + ".")
                                        .orElse("")
                                + warnings)
                        .strip(),
                hardware.command(),
                Findings.showing(
                                Stream.concat(Stream.of(table()), log.figures().stream())
                                        .toList(),
                                Json.object())
                        .plus(hardware.findings())
                        .plus(new Findings(
                                log.measurements(),
                                Observations.NONE,
                                List.of(),
                                details,
                                log.warnings().stream().map(Remark::note).toList())),
                hardware.expectations());
    }

    public Figure.Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (Measurement heard : hardware.measurements()) {
            Measurement simulated = software.measurement(heard.metric());
            double change = heard.value() - simulated.value();
            rows.add(List.of(
                    heard.name(),
                    simulated.valueText(),
                    heard.valueText(),
                    Double.isFinite(change) ? (change > 0 ? "+" : "") + Numbers.rounded(change, 2) : ""));
        }
        if (!hardware.expectations().isEmpty()) {
            rows.add(List.of("expectations", verdict(software), verdict(hardware), ""));
        }
        return new Figure.Table(
                "Software and hardware",
                "The same subjects and trials, straight from the simulator and through the bench.",
                List.of("measurement", "software", "hardware", "change"),
                rows);
    }

    private static String verdict(Outcome outcome) {
        return outcome.passed() ? "met" : "FAILED";
    }
}
