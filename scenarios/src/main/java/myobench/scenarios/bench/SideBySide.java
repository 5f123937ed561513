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
import myobench.reports.Measurement;
import myobench.reports.Outcome;

/** One scenario's outcome in software, and through a bench. */
public record SideBySide(Outcome software, Outcome hardware, Bench bench, ReplayLog log) {
    /** The scenario's expectations are held against the hardware's result. */
    public Outcome outcome() {
        ObjectNode details = hardware.details().deepCopy();
        details.put("bench", bench.name()).put("emulated", bench.amplifier().emulated());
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
                (hardware.description() + warnings).strip(),
                hardware.command(),
                Stream.concat(hardware.measurements().stream(), log.measurements().stream())
                        .toList(),
                hardware.expectations(),
                Stream.of(List.<Figure>of(table()), log.figures(), hardware.figures())
                        .flatMap(List::stream)
                        .toList(),
                details);
    }

    public Figure.Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (Measurement heard : hardware.measurements()) {
            Measurement simulated = software.measurement(heard.name());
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
