package myobench.plugins;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myobench.api.Recognizer;
import myobench.documents.Documents;
import myobench.documents.Json;
import myobench.system.Trial;

/** The protocol of a recognizer: train, trial..., fit; and start, then samples... or batch... for each signal. */
record ProgramRecognizer(String name, Programs programs, boolean frozen, boolean batch, SampleEncoding encoding)
        implements Recognizer {
    ProgramRecognizer(String name, Programs programs) {
        this(name, programs, false, false, SampleEncoding.JSON);
    }

    @Override
    public String train(Setup setup, List<Trial> trials) {
        Program program = programs.take();
        program.ask("train", fields(setup));
        for (Trial trial : trials) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("label", trial.label());
            fields.put("subject", trial.subject());
            fields.put("day", trial.day());
            fields.put("repetition", trial.repetition());
            fields.put("samples", encoding.encode(trial.samples()));
            if (!setup.targets().isEmpty()) {
                fields.put("values", encoding.encode(trial.targets()));
            }
            program.ask("trial", fields);
        }
        JsonNode reply = program.ask("fit", Map.of());
        if (!reply.hasNonNull("model") && !trials.isEmpty()) {
            throw program.nonsense("a \"model\"");
        }
        programs.giveBack(program);
        return reply.hasNonNull("model") ? reply.path("model").toString() : "{}";
    }

    @Override
    public Stream start(Setup setup, String model) {
        Map<String, Object> fields = fields(setup);
        fields.put(
                "model", Json.parse(model).orElseThrow(() -> new PluginException(name, "has a damaged model", null)));
        Program program = programs.take();
        program.ask("start", fields);
        return new Conversation(program, this, setup.targets());
    }

    /** One signal on its way through the program. */
    record Conversation(Program program, ProgramRecognizer recognizer, List<String> targets) implements Stream {
        @Override
        public Map<String, Double> next(double[][] samples) {
            Answer answer = answers(samples, 1).get(0);
            return targets.isEmpty() ? answer.probabilities() : answer.values();
        }

        /** For one window or, in a batch, several, of which the last ends with the samples. */
        List<Answer> answers(double[][] samples, int windows) {
            if (!recognizer.batch) {
                return List.of(answer(program.ask("samples", Map.of("samples", recognizer.encoding.encode(samples)))));
            }
            JsonNode answers = program.ask(
                            "batch", Map.of("windows", windows, "samples", recognizer.encoding.encode(samples)))
                    .path("answers");
            if (!answers.isArray() || answers.size() != windows) {
                throw program.nonsense("a list of " + windows + " \"answers\", one for each window");
            }
            return answers.valueStream().map(this::answer).toList();
        }

        private Answer answer(JsonNode reply) {
            JsonNode given = reply.path("values");
            Map<String, Double> values = new LinkedHashMap<>();
            boolean numbers = given.valueStream().allMatch(JsonNode::isNumber);
            if (numbers && given.isObject()) {
                given.properties()
                        .forEach(each ->
                                values.put(each.getKey(), each.getValue().asDouble()));
            } else if (numbers && given.isArray() && given.size() == targets.size()) {
                given.forEach(each -> values.put(targets.get(values.size()), each.asDouble()));
            } else if (!targets.isEmpty()) {
                throw program.nonsense("\"values\": a number for each of the targets " + String.join(", ", targets)
                        + ", in a list or by name");
            }
            return new Answer(targets.isEmpty() ? probabilities(reply) : Map.of(), values);
        }

        private Map<String, Double> probabilities(JsonNode reply) {
            JsonNode label = reply.path("label");
            JsonNode given = reply.path("probabilities");
            if (given.isMissingNode() && (label.isTextual() || label.isNull())) {
                return label.isNull() ? Map.of() : Map.of(label.asText(), 1.0);
            }
            if (!label.isMissingNode()
                    || !given.isObject()
                    || !given.valueStream().allMatch(JsonNode::isNumber)) {
                throw program.nonsense("either a \"label\", as text or null, or \"probabilities\" by label");
            }
            Map<String, Double> probabilities = new LinkedHashMap<>();
            given.properties()
                    .forEach(each ->
                            probabilities.put(each.getKey(), each.getValue().asDouble()));
            return probabilities;
        }

        @Override
        public void end() {
            recognizer.programs.giveBack(program);
        }
    }

    private static Map<String, Object> fields(Setup setup) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", Documents.FORMAT);
        fields.put("rateHz", setup.rateHz());
        fields.put("channels", setup.channels());
        fields.put("windowSamples", setup.windowSamples());
        fields.put("stepSamples", setup.stepSamples());
        fields.put("seed", setup.seed());
        fields.put("options", setup.options());
        if (!setup.targets().isEmpty()) {
            fields.put("targets", setup.targets());
        }
        return fields;
    }
}
