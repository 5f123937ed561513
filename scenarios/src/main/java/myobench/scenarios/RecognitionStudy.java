package myobench.scenarios;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import myobench.scenarios.gestures.Evaluation;
import myobench.scenarios.gestures.Protocol;
import myobench.scenarios.gestures.Scores;
import myobench.scenarios.work.Workers;

/** Trains the recognizer on each subject's training recordings, and scores it on their test recordings. */
final class RecognitionStudy implements Study {
    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.hasGestures();
    }

    @Override
    public List<String> measurements(Scenario scenario) {
        return Scores.NAMES;
    }

    @Override
    public boolean replayable() {
        return true;
    }

    @Override
    public Result run(Scenario scenario, Cohort cohort, Workers workers) {
        List<Object> training = List.of(
                scenario.seed(),
                scenario.train(),
                scenario.heading().days(),
                scenario.system().toJson());
        Scores scores = Evaluation.run(
                cohort.dataset(),
                scenario.system(),
                Protocol.ROLES,
                scenario.seed(),
                workers,
                (rows, trainer) ->
                        cohort.store().keep(List.of(training, rows.get(0).subject()), Object.class, trainer));
        ObjectNode details = scores.details()
                .put("recognizer", scenario.system().recognizer().name());
        details.set("system", scenario.system().toJson());
        return new Result(scores.measurements(), scores.figures(), details);
    }
}
