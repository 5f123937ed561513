package myobench.plugins;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myobench.api.Decomposer;
import myobench.documents.Documents;

/** The protocol of a decomposer: one request with the whole recording, and one reply with the firings. */
record ProgramDecomposer(String name, Programs programs) implements Decomposer {
    @Override
    public List<double[]> decompose(Signal signal) {
        double[][] samples = signal.samples();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", Documents.FORMAT);
        fields.put("rateHz", signal.rateHz());
        fields.put("rows", signal.rows());
        fields.put("columns", signal.columns());
        signal.spacingMm().ifPresent(spacingMm -> fields.put("spacingMm", spacingMm));
        signal.units().ifPresent(units -> fields.put("units", units));
        fields.put("samples", samples);
        Program program = programs.take();
        JsonNode units = program.ask("decompose", fields).path("units");
        if (!units.isArray() || !units.valueStream().allMatch(unit -> isNumbers(unit.path("firingsS")))) {
            throw program.nonsense("\"units\": a list, each with the numbers \"firingsS\"");
        }
        List<double[]> firingsS = units.valueStream()
                .map(unit -> unit.path("firingsS")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .toList();
        PluginDecomposer.expected(firingsS, samples.length / signal.rateHz()).ifPresent(expected -> {
            throw program.nonsense(expected);
        });
        programs.giveBack(program);
        return firingsS;
    }

    private static boolean isNumbers(JsonNode list) {
        return list.isArray() && list.valueStream().allMatch(JsonNode::isNumber);
    }
}
