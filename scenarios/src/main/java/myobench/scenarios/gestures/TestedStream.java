package myobench.scenarios.gestures;

import java.util.Optional;
import myobench.scenarios.data.Recording;
import myobench.scoring.Predictions;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.gestures.StreamScore;
import myobench.scoring.gestures.TrialWindows;

/** One stretch of a recording that went through the system under test, with its score. */
record TestedStream(
        Recording recording,
        double endS,
        GroundTruth truth,
        OutputLog log,
        StreamScore score,
        Optional<Tradeoff.Logs> tradeoff) {
    Predictions predictions() {
        return new TrialWindows(truth, log).predictions(score.subject(), recording.name());
    }
}
