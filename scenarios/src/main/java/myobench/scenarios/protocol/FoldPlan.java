package myobench.scenarios.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.reports.Remark;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;

/**
 * The folds of every subject.
 *
 * @param remarks what the reader of the scores should know of the data and of their division
 */
public record FoldPlan(List<Fold> folds, List<Remark> remarks) {

    /** {@code merit} scores a fold, to choose the best day. Refuses data that give no fold. */
    public static FoldPlan of(
            Dataset data, SystemUnderTest system, Protocol protocol, Workers workers, ToDoubleFunction<Fold> merit) {
        List<Remark> remarks = new ArrayList<>(data.remarks());
        Dataset labelled = data.labelled();
        List<String> subjects = labelled.distinct(Row::subject);
        if (subjects.size() > 1 && subjects.contains("")) {
            Row unnamed = labelled.where(row -> row.subject().isEmpty()).rows().get(0);
            throw new BadInputException(unnamed.place() + ": subject is missing, though other rows have one");
        }
        if (!system.learns() && protocol != Protocol.ROLES) {
            throw new BadInputException("the protocol " + Names.of(protocol) + " trains, but " + system.name()
                    + " is finished; leave out --protocol");
        }
        Workers planners = protocol == Protocol.BEST_DAY ? workers : new Workers(1, Progress.NONE);
        List<List<Fold>> folds = planners.map("Choosing days", subjects, subject -> {
            Splits splits = new Splits(labelled, subject);
            return system.learns() ? splits.folds(protocol, merit) : splits.testsAlone();
        });
        String lack = system.learns()
                ? "the protocol " + Names.of(protocol) + " needs " + Splits.needs(protocol)
                : "a test needs rows that are not marked train";
        if (folds.stream().allMatch(List::isEmpty)) {
            throw new BadInputException(
                    data.name() + ": " + lack + (system.learns() ? "; add them, or choose another --protocol" : ""));
        }
        IntStream.range(0, subjects.size())
                .filter(i -> folds.get(i).isEmpty())
                .forEach(i -> remarks.add(new Remark(
                        Remark.Kind.PASSED_OVER, "", "Subject " + subjects.get(i) + " is left out: " + lack + ".")));
        if (system instanceof SystemUnderTest.Frozen
                && !system.settings().recognizer().frozen()) {
            remarks.add(Remark.note("No row is marked train, so " + system.name()
                    + " was started with no trials. To train it, give roles or a --protocol."));
        }
        if (system instanceof SystemUnderTest.Saved saved
                && saved.model().toJson().at("/origin/data").asText().equals(data.name())
                && labelled.rows().stream().anyMatch(row -> row.role() == null)) {
            remarks.add(new Remark(
                    Remark.Kind.UNCHECKED,
                    "",
                    "The model was trained on " + data.name()
                            + ", which has no roles, so it may be tested on its own training."));
        }
        return new FoldPlan(folds.stream().flatMap(List::stream).toList(), remarks);
    }

    /** The folds, with each trial that one tests on changed. */
    public List<Fold> testingOn(UnaryOperator<Row> change) {
        return folds.stream()
                .map(fold -> new Fold(
                        fold.subject(),
                        fold.train(),
                        fold.test().stream().map(change).toList()))
                .toList();
    }
}
