package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.data.TrialReader;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.system.Settings;
import myobench.system.model.Model;

/** Trains and tests a recognizer on a data set, with a model of its own for each subject and fold. */
public final class Evaluation {
    private final Dataset data;
    private final Settings settings;
    private final long seed;
    private final BiFunction<List<Row>, Supplier<Object>, Object> memory;
    private final List<String> notes = new ArrayList<>();

    private record Result(Tally tally, Excerpt excerpt, Cost cost, List<String> notes) {}

    private record Trained(Model model, Cost cost) {}

    private Evaluation(
            Dataset data, Settings settings, long seed, BiFunction<List<Row>, Supplier<Object>, Object> memory) {
        this.memory = memory;
        this.data = data;
        this.settings = settings;
        this.seed = seed;
    }

    public static Scores run(Dataset data, Settings settings, Protocol protocol, long seed, Workers workers) {
        return run(data, settings, protocol, seed, workers, (rows, training) -> training.get());
    }

    /** {@code memory} may answer, for the rows of a fold, with what the same training gave before. */
    public static Scores run(
            Dataset data,
            Settings settings,
            Protocol protocol,
            long seed,
            Workers workers,
            BiFunction<List<Row>, Supplier<Object>, Object> memory) {
        return new Evaluation(data, settings, seed, memory).score(protocol, workers);
    }

    /** One model from all the rows of {@code data}, which must have some. */
    public static Model train(Dataset data, Settings settings, long seed) {
        return trainTimed(data, settings, seed).model();
    }

    private static Trained trainTimed(Dataset data, Settings settings, long seed) {
        try (TrialReader trials = new TrialReader(data.rows())) {
            long startNs = System.nanoTime();
            Model model = Model.train(settings, trials.layout(), () -> trials, seed, data.name());
            return new Trained(model, new Cost(1, System.nanoTime() - startNs - trials.readingNs(), 0, 0));
        }
    }

    private Scores score(Protocol protocol, Workers workers) {
        List<Fold> folds = plan(protocol, workers);
        List<Result> results = workers.map(
                "Testing " + settings.recognizer().name(),
                IntStream.range(0, folds.size()).boxed().toList(),
                i -> test(folds.get(i), i == 0));
        Map<String, Tally> subjects = new LinkedHashMap<>();
        for (int i = 0; i < folds.size(); i++) {
            subjects.merge(folds.get(i).subject(), results.get(i).tally(), (a, b) -> Tally.sum(List.of(a, b)));
        }
        results.stream().flatMap(result -> result.notes().stream()).distinct().forEach(notes::add);
        noteUnseenLabels(folds);
        noteShortTrials(Tally.sum(List.copyOf(subjects.values())).trials());
        Fold first = folds.get(0);
        return new Scores(
                protocol,
                data.labelled().distinct(Row::label),
                subjects,
                results.get(0)
                        .excerpt()
                        .figure(first.subject(), first.test().get(0).recording().unit()),
                notes,
                results.stream().map(Result::cost).reduce(Cost.NONE, Cost::plus));
    }

    private List<Fold> plan(Protocol protocol, Workers workers) {
        Dataset labelled = data.labelled();
        List<String> subjects = labelled.distinct(Row::subject);
        if (subjects.size() > 1 && subjects.contains("")) {
            Row unnamed = labelled.where(row -> row.subject().isEmpty()).rows().get(0);
            throw new BadInputException(unnamed.place() + ": subject is missing, though other rows have one");
        }
        Workers planners = protocol == Protocol.BEST_DAY ? workers : new Workers(1, Progress.NONE);
        List<List<Fold>> folds = planners.map(
                "Choosing days", subjects, subject -> new Splits(labelled, subject).folds(protocol, this::merit));
        String lack = "the protocol " + Names.of(protocol) + " needs " + Splits.needs(protocol);
        if (folds.stream().allMatch(List::isEmpty)) {
            throw new BadInputException(data.name() + ": " + lack + "; add them, or choose another --protocol");
        }
        IntStream.range(0, subjects.size())
                .filter(i -> folds.get(i).isEmpty())
                .forEach(i -> notes.add("Subject " + subjects.get(i) + " is left out: " + lack + "."));
        return folds.stream().flatMap(List::stream).toList();
    }

    private double merit(Fold fold) {
        return Metric.WINDOW_ACCURACY.estimate(test(fold, false).tally()).value();
    }

    private Result test(Fold fold, boolean shown) {
        String name = data.name() + (fold.subject().isEmpty() ? "" : ", subject " + fold.subject());
        Trained trained =
                (Trained) memory.apply(fold.train(), () -> trainTimed(new Dataset(name, fold.train()), settings, seed));
        Model model = trained.model();
        Excerpt excerpt = new Excerpt(model.layout(), shown);
        List<Tally> tallies = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        Cost cost = trained.cost();
        for (Adaptation.Part part :
                Adaptation.parts(data, fold, model, settings.common().calibration())) {
            Examiner examiner = new Examiner(part.model(), excerpt);
            tallies.add(examiner.test(part.fold()));
            cost = cost.plus(examiner.cost());
            remarks.addAll(part.notes());
            examiner.warning().ifPresent(text -> remarks.add(Adaptation.whose(fold.subject(), "") + ": " + text + "."));
        }
        return new Result(Tally.sum(tallies), excerpt, cost, remarks);
    }

    private void noteUnseenLabels(List<Fold> folds) {
        folds.stream()
                .flatMap(fold -> fold.unseenLabels().stream()
                        .map(label -> "The label " + label + " is tested"
                                + (fold.subject().isEmpty() ? "" : " for subject " + fold.subject())
                                + " by a model that was not trained on it."))
                .distinct()
                .forEach(notes::add);
    }

    private void noteShortTrials(List<TrialScore> trials) {
        long empty = trials.stream().filter(trial -> trial.windows() == 0).count();
        if (empty == trials.size()) {
            throw new BadInputException(data.name()
                    + ": every test trial is shorter than one window; use longer trials or a shorter window");
        }
        if (empty > 0) {
            notes.add("Test trials that hold no whole window count as wrong: " + empty + " of " + trials.size() + ".");
        }
    }
}
