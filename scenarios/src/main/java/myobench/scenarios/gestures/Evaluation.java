package myobench.scenarios.gestures;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Figure;
import myobench.reports.Findings;
import myobench.reports.Remark;
import myobench.scenarios.ModelCache;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Cost;
import myobench.scenarios.protocol.Fold;
import myobench.scenarios.protocol.FoldPlan;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.work.Workers;
import myobench.scoring.Predictions;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.gestures.TrialScore;
import myobench.scoring.metrics.GestureMetrics;
import org.jspecify.annotations.Nullable;

/** Tests a system on the labels of a data set. A recognizer gets a model of its own for each subject and fold. */
public final class Evaluation {
    private final Dataset data;
    private final SystemUnderTest system;
    private final long seed;
    private final ModelCache models;
    private final @Nullable Double leadMs;
    private final List<Remark> remarks = new ArrayList<>();

    private record Result(List<TestedStream> streams, Cost cost, List<Remark> remarks, ObjectNode effective) {
        List<StreamScore> scores() {
            return streams.stream().map(TestedStream::score).toList();
        }
    }

    /** {@code leadMs} is how early a gesture's own command may come; null for what suits each recording. */
    public Evaluation(Dataset data, SystemUnderTest system, long seed, ModelCache models, @Nullable Double leadMs) {
        this.data = data;
        this.system = system;
        this.seed = seed;
        this.models = models;
        this.leadMs = leadMs;
    }

    /** With {@code illustrated}, the scores come with plots of the signal and of other thresholds, and every prediction. */
    public Scores run(Protocol protocol, Workers workers, boolean illustrated) {
        return run(protocol, workers, illustrated, UnaryOperator.identity());
    }

    /** Each trial goes through {@code inTest} where a fold tests on it, and stays as it is where one trains on it. */
    public Scores run(Protocol protocol, Workers workers, boolean illustrated, UnaryOperator<Row> inTest) {
        FoldPlan plan = FoldPlan.of(data, system, protocol, workers, this::merit);
        remarks.addAll(plan.remarks());
        List<Fold> folds = plan.testingOn(inTest);
        List<Result> results = workers.map("Testing " + system.name(), folds, fold -> test(fold, illustrated));
        List<StreamScore> scores =
                results.stream().flatMap(result -> result.scores().stream()).toList();
        results.stream().flatMap(result -> result.remarks().stream()).distinct().forEach(remarks::add);
        noteShortTrials(scores.stream().flatMap(each -> each.trials().stream()).toList());
        ObjectNode details = Json.object().put("protocol", Names.of(protocol)).put("recognizer", system.name());
        details.set("system", system.toJson());
        details.set("effective", results.get(0).effective);
        List<Figure> figures = new ArrayList<>();
        List<Predictions> predictions = new ArrayList<>();
        if (illustrated) {
            List<TestedStream> streams =
                    results.stream().flatMap(result -> result.streams.stream()).toList();
            figures.addAll(Excerpts.of(streams));
            figures.addAll(Tradeoff.figures(streams));
            streams.forEach(each -> predictions.add(each.predictions()));
        }
        return new Scores(
                data.labelled().distinct(Row::label),
                scores,
                Findings.showing(figures, details).withPredictions(predictions).with(remarks),
                system.learns() ? protocol.summary() : system.summary(),
                results.stream().map(Result::cost).reduce(Cost.NONE, Cost::plus));
    }

    private double merit(Fold fold) {
        return StreamScore.observations(test(fold, false).scores())
                .summary(GestureMetrics.WINDOW_ACCURACY)
                .value();
    }

    private Result test(Fold fold, boolean thresholds) {
        Dataset training = fold.training(data.name());
        List<Remark> found = new ArrayList<>();
        Map<Fold, Session> sessions = new LinkedHashMap<>();
        ObjectNode effective = Json.object();
        Cost cost = Cost.NONE;
        if (system instanceof SystemUnderTest.Modelled modelled) {
            ModelCache.Trained trained = modelled.prepare(training, fold.test(), seed, models);
            cost = new Cost(1, trained.trainingNs(), 0, 0);
            effective.put("inARow", trained.model().inARow());
            for (Adaptation.Part part : Adaptation.parts(
                    data, fold, trained.model(), system.settings().common().calibration())) {
                sessions.put(part.fold(), new ModelSession(part.model(), thresholds));
                found.addAll(part.notes());
            }
        } else if (system instanceof SystemUnderTest.BlackBox box) {
            sessions.put(
                    fold,
                    new ControllerSession(box.controller(), training.distinct(Row::label), data.distinct(Row::label)));
        }
        List<TestedStream> streams = new ArrayList<>();
        for (Map.Entry<Fold, Session> each : sessions.entrySet()) {
            streams.addAll(new FoldRunner(each.getValue(), system.hasWindows(), leadMs).test(each.getKey()));
            cost = cost.plus(each.getValue().cost());
            found.addAll(each.getValue().remarks(Adaptation.whose(fold.subject(), "")));
        }
        streams.stream()
                .flatMap(each -> each.truth().allowances().untrained().stream().sorted())
                .distinct()
                .forEach(label -> found.add(Remark.note("The label " + label + " is tested"
                        + (fold.subject().isEmpty() ? "" : " for subject " + fold.subject())
                        + " by a system that was not trained on it.")));
        return new Result(streams, cost, found, describe(streams, effective));
    }

    /** Adds the window and step that the decisions really had, and the lead that they were scored with. */
    private static ObjectNode describe(List<TestedStream> streams, ObjectNode effective) {
        DoubleUnaryOperator ms = seconds -> Math.rint(1e6 * seconds) / 1000;
        streams.stream()
                .flatMap(each -> each.log().runs().stream())
                .filter(run -> run.count() > 1)
                .findFirst()
                .ifPresent(run -> effective
                        .put(
                                "windowMs",
                                ms.applyAsDouble(run.first().toS() - run.first().fromS()))
                        .put("stepMs", ms.applyAsDouble(run.stepS())));
        return effective
                .put(
                        "leadMs",
                        ms.applyAsDouble(streams.get(0).truth().allowances().leadS()))
                .put("graceMs", ms.applyAsDouble(GroundTruth.GRACE_S));
    }

    private void noteShortTrials(List<TrialScore> trials) {
        long empty = trials.stream().filter(trial -> trial.windows() == 0).count();
        if (empty > 0 && empty == trials.size()) {
            throw new BadInputException(data.name()
                    + ": every test trial is shorter than one window; use longer trials or a shorter window");
        }
        if (empty > 0) {
            remarks.add(Remark.note(
                    "Test trials that hold no whole window count as wrong: " + empty + " of " + trials.size() + "."));
        }
    }
}
