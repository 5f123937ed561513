package myobench.scenarios.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers people's notes and reasons into sentences, each said once. */
final class Notes {
    private Notes() {}

    static List<String> of(List<PersonAnswers> people) {
        Map<String, Long> counts = people.stream()
                .flatMap(person -> sentences(person).stream())
                .collect(Collectors.groupingBy(sentence -> sentence, LinkedHashMap::new, Collectors.counting()));
        List<String> notes = new ArrayList<>();
        counts.forEach((sentence, count) -> notes.add(
                sentence + (count == people.size() ? "" : " (" + count + " of " + people.size() + " people)") + "."));
        return notes;
    }

    private static List<String> sentences(PersonAnswers person) {
        Map<String, List<String>> titlesByReason = new LinkedHashMap<>();
        person.accuracies().forEach((question, answer) -> add(titlesByReason, question.title(), answer));
        titlesByReason.replaceAll((reason, titles) ->
                titles.size() == Question.values().length ? new ArrayList<>(List.of("every accuracy")) : titles);
        person.levels().forEach((level, answer) -> add(titlesByReason, level.title(), answer));
        List<String> sentences = new ArrayList<>(person.notes());
        titlesByReason.forEach(
                (reason, titles) -> sentences.add("Left out, as " + reason + ": " + String.join("; ", titles)));
        return sentences;
    }

    private static void add(Map<String, List<String>> titlesByReason, String title, Answer answer) {
        if (answer.isLeftOut()) {
            titlesByReason
                    .computeIfAbsent(answer.reason(), reason -> new ArrayList<>())
                    .add(title);
        }
    }
}
