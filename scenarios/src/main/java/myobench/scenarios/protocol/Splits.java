package myobench.scenarios.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Repetitions;
import myobench.scenarios.data.Role;
import myobench.scenarios.data.Row;

/** Divides one subject's trials into the folds of a protocol. */
public final class Splits {
    private final Dataset data;
    private final String subject;
    private final List<Row> own;

    /** {@code data} has every subject's trials, less those for calibration. */
    public Splits(Dataset data, String subject) {
        this.data = data;
        this.subject = subject;
        this.own = data.where(row -> row.subject().equals(subject)).rows();
    }

    /** No folds where the subject lacks what {@link #needs} says. {@code merit} serves to choose the best day. */
    public List<Fold> folds(Protocol protocol, ToDoubleFunction<Fold> merit) {
        Stream<Fold> folds = switch (protocol) {
            case ROLES -> byRoles();
            case SAME_DAY -> Dataset.group(own, Row::day).values().stream().flatMap(this::byHalves);
            case CROSS_DAY -> trainOn(days().get(0), own);
            case MULTI_DAY -> days().size() < 2 ? Stream.empty() : byHalves(own);
            case BEST_DAY -> byBestDay(merit);
            case LEAVE_DAY_OUT ->
                days().stream().flatMap(day -> split(own, row -> !row.day().equals(day)));
            case LEAVE_SUBJECT_OUT -> split(data.rows(), row -> !row.subject().equals(subject));
            case LEAVE_REPETITION_OUT -> byRepetitions();
        };
        return folds.toList();
    }

    /** For a system that is not trained: every row but those marked train is a test. */
    List<Fold> testsAlone() {
        Map<Boolean, List<Row>> marked =
                own.stream().collect(Collectors.partitioningBy(row -> row.role() == Role.TRAIN));
        List<Row> test = marked.getOrDefault(false, List.of());
        return test.isEmpty() ? List.of() : List.of(new Fold(subject, marked.getOrDefault(true, List.of()), test));
    }

    static String needs(Protocol protocol) {
        return switch (protocol) {
            case ROLES -> "both train and test rows of the same subject";
            case SAME_DAY -> "two or more trials of a label on one day";
            case MULTI_DAY -> "two or more days in the day column, with repeated trials";
            case CROSS_DAY, BEST_DAY, LEAVE_DAY_OUT -> "two or more days of one subject in the day column";
            case LEAVE_SUBJECT_OUT -> "two or more subjects in the subject column";
            case LEAVE_REPETITION_OUT -> "two or more repetitions of one subject";
        };
    }

    private Stream<Fold> byRoles() {
        for (Row row : own) {
            if (row.role() == null) {
                boolean others = data.rows().stream().anyMatch(each -> each.role() != null);
                throw new BadInputException(
                        (others ? row.place() + ": role is missing" : data.name() + ": has no roles")
                                + "; mark the rows train or test, or choose a --protocol such as same-day or cross-day");
            }
        }
        return split(own, row -> row.role() == Role.TRAIN);
    }

    /** Halves follow the order of time, as neighbouring trials are more alike than those of later use will be. */
    private Stream<Fold> byHalves(List<Row> rows) {
        Set<Row> early = new HashSet<>();
        for (List<Row> alike :
                Dataset.group(rows, row -> List.of(row.day(), row.label())).values()) {
            List<Row> singles = new ArrayList<>();
            for (List<Row> together : Dataset.group(alike, Row::recording).values()) {
                if (together.size() == 1) {
                    singles.addAll(together);
                } else {
                    early.addAll(firstHalf(together.stream()
                            .sorted(Comparator.comparingDouble(Row::startS))
                            .toList()));
                }
            }
            early.addAll(firstHalf(singles));
        }
        return Stream.concat(split(rows, early::contains), split(rows, row -> !early.contains(row)));
    }

    private Stream<Fold> byRepetitions() {
        Map<Row, String> repetitions = Repetitions.of(own);
        return own.stream()
                .map(repetitions::get)
                .distinct()
                .flatMap(tested -> split(own, row -> !Objects.equals(tested, repetitions.get(row))));
    }

    private Stream<Fold> byBestDay(ToDoubleFunction<Fold> merit) {
        List<String> days = days();
        if (days.size() < 2) {
            return Stream.empty();
        }
        String last = days.get(days.size() - 1);
        List<Row> earlier = own.stream().filter(row -> !row.day().equals(last)).toList();
        double[] merits = days.subList(0, days.size() - 1).stream()
                .mapToDouble(day -> trainOn(day, earlier).mapToDouble(merit).sum())
                .toArray();
        String best = days.get(IntStream.range(0, merits.length)
                .reduce((a, b) -> merits[b] > merits[a] ? b : a)
                .orElseThrow());
        return trainOn(
                best,
                own.stream()
                        .filter(row -> row.day().equals(best) || row.day().equals(last))
                        .toList());
    }

    /** By value where all are numbers, and otherwise as they first appear. */
    private List<String> days() {
        List<String> days = new ArrayList<>(Dataset.group(own, Row::day).keySet());
        if (days.size() > 1 && days.contains("")) {
            Row undated =
                    own.stream().filter(row -> row.day().isEmpty()).findFirst().orElseThrow();
            throw new BadInputException(undated.place() + ": day is missing, though other rows have one");
        }
        if (days.stream().allMatch(day -> Numbers.parse(day).isPresent())) {
            days.sort(Comparator.comparingDouble(day -> Numbers.parse(day).orElseThrow()));
        }
        return days;
    }

    private Stream<Fold> trainOn(String day, List<Row> rows) {
        return split(rows, row -> row.day().equals(day));
    }

    private Stream<Fold> split(List<Row> rows, Predicate<Row> trains) {
        List<Row> train = rows.stream().filter(trains).toList();
        List<Row> test = rows.stream().filter(trains.negate()).toList();
        return train.isEmpty() || test.isEmpty() ? Stream.empty() : Stream.of(new Fold(subject, train, test));
    }

    private static List<Row> firstHalf(List<Row> rows) {
        return rows.subList(0, (rows.size() + 1) / 2);
    }
}
