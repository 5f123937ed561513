package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import myobench.documents.Names;
import myobench.scenarios.ModelCache;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.work.Progress;
import myobench.scenarios.work.Workers;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.gestures.TrialScore;
import myobench.scoring.metrics.GestureMetrics;
import myobench.system.Settings;
import myobench.system.model.Model;

/** Trains and tests a recognizer on a data set, with a model of its own for each subject and fold. */
public final class Evaluation {
    private final Dataset data;
    private final Settings settings;
    private final long seed;
    private final ModelCache models;
    private final List<String> notes = new ArrayList<>();

    private record Result(List<TestedStream> streams, Cost cost, List<String> notes) {
        List<StreamScore> scores() {
            return streams.stream().map(TestedStream::score).toList();
        }
    }

    public Evaluation(Dataset data, Settings settings, long seed, ModelCache models) {
        this.data = data;
        this.settings = settings;
        this.seed = seed;
        this.models = models;
    }

    /** With {@code illustrated}, the scores come with plots of the signal. */
    public Scores run(Protocol protocol, Workers workers, boolean illustrated) {
        List<Fold> folds = plan(protocol, workers);
        List<Result> results = workers.map("Testing " + settings.recognizer().name(), folds, this::test);
        List<StreamScore> scores =
                results.stream().flatMap(result -> result.scores().stream()).toList();
        results.stream().flatMap(result -> result.notes().stream()).distinct().forEach(notes::add);
        noteUnseenLabels(folds);
        noteShortTrials(scores.stream().flatMap(each -> each.trials().stream()).toList());
        return new Scores(
                Optional.of(protocol),
                data.labelled().distinct(Row::label),
                scores,
                illustrated
                        ? Excerpts.of(results.stream()
                                .flatMap(result -> result.streams.stream())
                                .toList())
                        : List.of(),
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
        return StreamScore.observations(test(fold).scores())
                .summary(GestureMetrics.WINDOW_ACCURACY)
                .value();
    }

    private Result test(Fold fold) {
        String name = data.name() + (fold.subject().isEmpty() ? "" : ", subject " + fold.subject());
        ModelCache.Trained trained = models.train(new Dataset(name, fold.train()), settings, seed);
        Model model = trained.model();
        List<TestedStream> streams = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        Cost cost = new Cost(1, trained.trainingNs(), 0, 0);
        for (Adaptation.Part part :
                Adaptation.parts(data, fold, model, settings.common().calibration())) {
            FoldRunner runner = new FoldRunner(part.model());
            streams.addAll(runner.test(part.fold()));
            cost = cost.plus(runner.cost());
            remarks.addAll(part.notes());
            runner.warning().ifPresent(text -> remarks.add(Adaptation.whose(fold.subject(), "") + ": " + text + "."));
        }
        return new Result(streams, cost, remarks);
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
