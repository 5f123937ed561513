package myobench.benchmarks.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.documents.Json;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.questions.DesignAnswers;
import myobench.scenarios.questions.Level;
import myobench.scenarios.questions.Question;

/** A data set's answers to the design questions, in a form that can be kept. */
record Answers(JsonNode json) {
    static final List<Question> QUESTIONS = List.of(Question.values());

    static ObjectNode measure(Dataset data) {
        DesignAnswers answers = DesignAnswers.of(data, Runs.WORKERS);
        ObjectNode json = Json.object();
        for (Question question : QUESTIONS) {
            answers.accuracy(question).ifPresent(accuracy -> {
                ArrayNode people = json.putObject(question.key())
                        .put("mean", accuracy.mean())
                        .put("sd", accuracy.sd())
                        .putArray("people");
                answers.people()
                        .forEach(person ->
                                people.add(Json.finite(person.accuracy(question).value())));
            });
        }
        for (Level level : Level.values()) {
            answers.level(level).ifPresent(value -> json.put(level.key(), value));
        }
        return json;
    }

    double mean(Question question) {
        return json.required(question.key()).required("mean").asDouble();
    }

    double sd(Question question) {
        return json.required(question.key()).required("sd").asDouble();
    }

    Values people(Question question) {
        return Values.of(
                json.required(question.key()).required("people").valueStream().toList(), JsonNode::asDouble);
    }

    double pointsFrom(Answers other, Question question) {
        return 100 * Math.abs(mean(question) - other.mean(question));
    }

    /** For each question that both sets answer. */
    Values pointsFrom(Answers other) {
        return Values.of(
                QUESTIONS.stream()
                        .filter(question -> json.has(question.key()) && other.json.has(question.key()))
                        .toList(),
                question -> pointsFrom(other, question));
    }
}
