package myobench.scenarios.realism;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import myobench.documents.Json;
import myobench.documents.Numbers;
import myobench.reports.Figure;
import myobench.scenarios.questions.DesignAnswers;
import myobench.scenarios.questions.Level;
import myobench.scenarios.questions.PersonAnswers;
import myobench.scenarios.questions.Question;

/** Two data sets' answers to the design questions, as a table, a chart and JSON. */
public record QuestionComparison(DesignAnswers a, DesignAnswers b) {
    private static final String LEFT_OUT = "left out";

    public Figure.Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (Question question : Question.values()) {
            rows.add(List.of(
                    question.title(), text(a, question), text(b, question), text(a.pointsApart(b, question), 1, "")));
        }
        for (Level level : Level.values()) {
            rows.add(List.of(level.title(), text(a.level(level), 3, LEFT_OUT), text(b.level(level), 3, LEFT_OUT), ""));
        }
        return new Figure.Table(
                "Design questions",
                "The window accuracy of a plain LDA, as the mean and standard deviation between people. The last three"
                        + " rows are medians over people. " + distance(),
                List.of("Design question", header("A", a), header("B", b), "Points apart"),
                rows);
    }

    /** A sentence on how far the sets lie apart. */
    public String distance() {
        return a.distanceTo(b)
                .map(apart -> "Points apart: " + Numbers.fixed(apart.meanPoints(), 1) + " on average, "
                        + Numbers.fixed(apart.worstPoints(), 1) + " at worst ("
                        + apart.worst().title() + "), over "
                        + apart.questions() + " of " + Question.values().length + " questions.")
                .orElse("Points apart: not measured, as no question has an answer in both sets.");
    }

    /** A row for each note: its set, and its text. */
    public List<List<String>> notes() {
        return Stream.concat(
                        a.notes().stream().map(note -> List.of("A", note)),
                        b.notes().stream().map(note -> List.of("B", note)))
                .toList();
    }

    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(List.of(table()));
        if (!notes().isEmpty()) {
            figures.add(new Figure.Table("Notes on the design questions", "", List.of("Set", "Note"), notes()));
        }
        List<Figure.Range> bars = Stream.of(Question.values())
                .flatMap(question -> Stream.of(bar(question.title() + "   A", a, question), bar("B", b, question)))
                .toList();
        figures.add(new Figure.Ranges(
                "Answers to the design questions",
                "The mean over people, and one standard deviation to either side, within 0 and 1.",
                "Window accuracy",
                bars,
                2));
        return figures;
    }

    /** Its figures are null if the sets answer no question in common. */
    ObjectNode distanceJson() {
        var apart = a.distanceTo(b);
        return Json.object()
                .put("mean", apart.map(DesignAnswers.Distance::meanPoints).orElse(null))
                .put("worst", apart.map(DesignAnswers.Distance::worstPoints).orElse(null))
                .put("worstQuestion", apart.map(each -> each.worst().key()).orElse(null))
                .put("questions", apart.map(DesignAnswers.Distance::questions).orElse(0));
    }

    /** What is left out is null. */
    static ObjectNode toJson(DesignAnswers answers) {
        ObjectNode json = Json.object();
        ObjectNode accuracies = json.putObject("accuracies");
        for (Question question : Question.values()) {
            var accuracy = answers.accuracy(question);
            accuracies
                    .putObject(question.key())
                    .put("mean", accuracy.map(DesignAnswers.Accuracy::mean).orElse(null))
                    .put("sd", accuracy.map(DesignAnswers.Accuracy::sd).orElse(null))
                    .put("count", accuracy.map(DesignAnswers.Accuracy::people).orElse(0));
        }
        ObjectNode levels = json.putObject("levels");
        for (Level level : Level.values()) {
            levels.put(level.key(), Json.finite(answers.level(level).orElse(Double.NaN)));
        }
        ArrayNode people = json.putArray("people");
        for (PersonAnswers person : answers.people()) {
            ObjectNode own = people.addObject().put("subject", person.subject());
            person.accuracies().forEach((question, answer) -> own.put(question.key(), Json.finite(answer.value())));
            person.levels().forEach((level, answer) -> own.put(level.key(), Json.finite(answer.value())));
        }
        return json.set("notes", Json.tree(answers.notes()));
    }

    private static String header(String name, DesignAnswers answers) {
        int people = answers.people().size();
        return name + ", " + people + (people == 1 ? " person" : " people");
    }

    private static String text(DesignAnswers answers, Question question) {
        return answers.accuracy(question)
                .map(each ->
                        Numbers.fixed(each.mean(), 3) + (each.people() > 1 ? " +- " + Numbers.fixed(each.sd(), 3) : ""))
                .orElse(LEFT_OUT);
    }

    private static String text(OptionalDouble value, int decimals, String otherwise) {
        return value.isPresent() ? Numbers.fixed(value.getAsDouble(), decimals) : otherwise;
    }

    private static Figure.Range bar(String name, DesignAnswers answers, Question question) {
        return answers.accuracy(question)
                .map(each -> new Figure.Range(
                        name, Math.max(0, each.mean() - each.sd()), each.mean(), Math.min(1, each.mean() + each.sd())))
                .orElse(new Figure.Range(name, Double.NaN, Double.NaN, Double.NaN));
    }
}
