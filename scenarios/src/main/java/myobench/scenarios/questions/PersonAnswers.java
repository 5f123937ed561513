package myobench.scenarios.questions;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One person's answer to every question and level.
 *
 * @param notes on which of the trials were used, and how
 */
public record PersonAnswers(
        String subject, Map<Question, Answer> accuracies, Map<Level, Answer> levels, List<String> notes) {
    public PersonAnswers {
        accuracies = Collections.unmodifiableMap(new EnumMap<>(accuracies));
        levels = Collections.unmodifiableMap(new EnumMap<>(levels));
        notes = List.copyOf(notes);
    }

    public Answer accuracy(Question question) {
        return Objects.requireNonNull(accuracies.get(question));
    }

    public Answer level(Level level) {
        return Objects.requireNonNull(levels.get(level));
    }

    PersonAnswers with(Question question, Answer answer) {
        Map<Question, Answer> more = new EnumMap<>(accuracies);
        more.put(question, answer);
        return new PersonAnswers(subject, more, levels, notes);
    }
}
