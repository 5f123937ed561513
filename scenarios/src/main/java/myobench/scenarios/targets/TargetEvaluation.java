package myobench.scenarios.targets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Names;
import myobench.reports.Remark;
import myobench.scenarios.ModelCache;
import myobench.scenarios.SystemUnderTest;
import myobench.scenarios.data.Dataset;
import myobench.scenarios.data.Row;
import myobench.scenarios.protocol.Cost;
import myobench.scenarios.protocol.Evaluated;
import myobench.scenarios.protocol.Fold;
import myobench.scenarios.protocol.FoldPlan;
import myobench.scenarios.protocol.Protocol;
import myobench.scenarios.work.Workers;
import myobench.scoring.Predictions;
import myobench.scoring.metrics.TargetMetrics;
import myobench.scoring.targets.TargetLog;
import myobench.scoring.targets.TargetScore;
import myobench.system.Trial;

/** Tests a system on the targets of a data set. A recognizer gets a model of its own for each subject and fold. */
public final class TargetEvaluation {

    private final Dataset data;
    private final SystemUnderTest.Modelled system;
    private final long seed;
    private final ModelCache models;
    private final List<String> names;

    private record Result(String subject, List<TargetRunner.Tested> trials, Cost cost, Optional<Remark> remark) {}

    /** The system must be one that {@linkplain SystemUnderTest#predictsTargets predicts} these data's targets. */
    public TargetEvaluation(Dataset data, SystemUnderTest system, long seed, ModelCache models) {
        this.data = data;
        this.system = (SystemUnderTest.Modelled) system;
        this.seed = seed;
        this.models = models;
        names = data.targetNames();
    }

    /** With {@code illustrated}, every prediction is kept. Each trial goes through {@code inTest} where a fold tests on it. */
    public Evaluated run(Protocol protocol, Workers workers, boolean illustrated, UnaryOperator<Row> inTest) {
        FoldPlan plan = FoldPlan.of(data, system, protocol, workers, this::merit);
        List<Result> results = workers.map("Testing " + system.name(), plan.testingOn(inTest), this::test);
        List<Remark> remarks = new ArrayList<>(plan.remarks());
        results.forEach(result -> result.remark.ifPresent(remarks::add));
        List<TargetRunner.Tested> trials =
                results.stream().flatMap(result -> result.trials.stream()).toList();
        ObjectNode details = Json.object().put("protocol", Names.of(protocol)).put("recognizer", system.name());
        details.set("system", system.toJson());
        details.putObject("effective")
                .put("windowMs", Math.rint(1e6 * trials.get(0).windowS()) / 1000);
        List<Predictions> predictions = illustrated
                ? trials.stream().map(each -> each.predictions(names)).toList()
                : List.of();
        return new Evaluated(
                new TargetReport(names, scores(results), system.learns() ? protocol.summary() : system.summary())
                        .findings(details, remarks)
                        .withPredictions(predictions),
                results.stream().map(Result::cost).reduce(Cost.NONE, Cost::plus));
    }

    private List<TargetScore> scores(List<Result> results) {
        Map<String, List<TargetLog>> logs = new LinkedHashMap<>();
        results.forEach(result -> result.trials.forEach(trial ->
                logs.computeIfAbsent(result.subject, first -> new ArrayList<>()).add(trial.log())));
        return logs.entrySet().stream()
                .map(each -> {
                    if (each.getValue().stream().allMatch(log -> log.timesS().length == 0)) {
                        throw new BadInputException(data.name() + ": every test trial"
                                + (each.getKey().isEmpty() ? "" : " of subject " + each.getKey())
                                + " is shorter than one window; use longer trials or a shorter window");
                    }
                    return TargetScore.of(each.getKey(), names, each.getValue());
                })
                .toList();
    }

    private double merit(Fold fold) {
        return scores(List.of(test(fold)))
                .get(0)
                .observations()
                .summary(TargetMetrics.R2)
                .value();
    }

    private Result test(Fold fold) {
        // Without their labels, if they have any, the rows can only teach targets.
        UnaryOperator<Row> unlabelled = row -> row.withLabel(Trial.UNLABELLED);
        ModelCache.Trained trained = system.prepare(
                fold.training(data.name()).withEach(unlabelled),
                fold.test().stream().map(unlabelled).toList(),
                seed,
                models);
        TargetRunner runner = new TargetRunner(trained.model(), names);
        return new Result(
                fold.subject(),
                runner.test(fold),
                new Cost(1, trained.trainingNs(), 0, 0).plus(runner.cost()),
                runner.tooSlow(fold.subject().isEmpty() ? "The test" : "Subject " + fold.subject()));
    }
}
