package myobench.scenarios.questions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialListener;
import myobench.scenarios.work.Workers;
import org.apache.commons.math3.stat.StatUtils;

/** A data set's answers to the design questions. Each summary is over the people who could be asked. */
public record DesignAnswers(List<PersonAnswers> people) {
    /** The mean window accuracy of some people, and the standard deviation between them, with divisor n. */
    public record Accuracy(double mean, double sd, int people) {}

    /** How far the mean accuracies of two sets lie apart, in percentage points, over the questions both answer. */
    public record Distance(double meanPoints, double worstPoints, Question worst, int questions) {}

    public DesignAnswers {
        people = List.copyOf(people);
    }

    /** Streams every labelled trial once, and keeps the features of only a few people at a time. */
    public static DesignAnswers of(Dataset data, Workers workers) {
        return of(data, workers, (row, trial, layout) -> {});
    }

    /** Also hands every labelled trial to {@code listener}, even one that no question can use. */
    public static DesignAnswers of(Dataset data, Workers workers, TrialListener listener) {
        List<List<Row>> subjects =
                List.copyOf(Dataset.group(data.labelled().rows(), Row::subject).values());
        List<Integer> places = IntStream.range(0, subjects.size()).boxed().toList();
        OtherPeople others = new OtherPeople(subjects.size());
        List<PersonAnswers> own = workers.map("Measuring", places, place -> {
            Person person = Person.read(subjects.get(place), listener);
            others.add(place, person);
            return new PersonAnswers(person.subject(), OwnModels.answers(person), Levels.of(person), person.notes());
        });
        return new DesignAnswers(places.stream()
                .map(place -> own.get(place).with(Question.OTHER_PEOPLE, others.answer(place)))
                .toList());
    }

    /** Empty if nobody could be asked. */
    public Optional<Accuracy> accuracy(Question question) {
        double[] values = values(person -> person.accuracy(question));
        return values.length == 0
                ? Optional.empty()
                : Optional.of(new Accuracy(
                        StatUtils.mean(values), Math.sqrt(StatUtils.populationVariance(values)), values.length));
    }

    /** The median over people; empty if nobody has the figure. */
    public OptionalDouble level(Level level) {
        double[] values = values(person -> person.level(level));
        return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(StatUtils.percentile(values, 50));
    }

    /** Between the two mean accuracies, in percentage points; empty unless both sets answer the question. */
    public OptionalDouble pointsApart(DesignAnswers other, Question question) {
        Optional<Accuracy> first = accuracy(question);
        Optional<Accuracy> second = other.accuracy(question);
        return first.isPresent() && second.isPresent()
                ? OptionalDouble.of(100 * Math.abs(first.get().mean - second.get().mean))
                : OptionalDouble.empty();
    }

    /** Empty if the two sets answer no question in common. */
    public Optional<Distance> distanceTo(DesignAnswers other) {
        List<Question> shared = Stream.of(Question.values())
                .filter(question -> pointsApart(other, question).isPresent())
                .toList();
        ToDoubleFunction<Question> points =
                question -> pointsApart(other, question).orElseThrow();
        return shared.stream()
                .max(Comparator.comparingDouble(points))
                .map(worst -> new Distance(
                        shared.stream().mapToDouble(points).average().orElseThrow(),
                        points.applyAsDouble(worst),
                        worst,
                        shared.size()));
    }

    /** Sentences that say what was left out and why, and where the trials were not used as they are given. */
    public List<String> notes() {
        return Notes.of(people);
    }

    private double[] values(Function<PersonAnswers, Answer> figure) {
        return people.stream()
                .map(figure)
                .filter(answer -> !answer.isLeftOut())
                .mapToDouble(Answer::value)
                .toArray();
    }
}
