package myobench.scoring.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import myobench.scoring.Predictions;
import myobench.signals.Segment;

/** Which trials a log's windows count for: those that they lie wholly inside. */
public record TrialWindows(GroundTruth truth, OutputLog log) {
    /** A window inside several trials has a row for each, as it counts for each. */
    public Predictions predictions(String subject, String recording) {
        return handler -> forEach((window, inside) -> {
            List<String> labels = inside.isEmpty()
                    ? List.of("")
                    : inside.stream().map(i -> truth.trials().get(i).label()).toList();
            labels.forEach(label -> handler.accept(
                    new Predictions.Row(subject, recording, window.fromS(), window.toS(), label, window.label())));
        });
    }

    /** Hands over each window in order of time, with the indices of its trials. */
    void forEach(BiConsumer<OutputLog.Window, List<Integer>> handler) {
        List<Segment> trials = truth.trials();
        double slackS = 0.5 / truth.rateHz() + GroundTruth.SLACK_S;
        int[] firstOpen = {0};
        log.decisions().forEachOrdered(window -> {
            while (firstOpen[0] < trials.size() && trials.get(firstOpen[0]).endS() < window.fromS()) {
                firstOpen[0]++;
            }
            List<Integer> inside = new ArrayList<>();
            for (int i = firstOpen[0]; i < trials.size() && trials.get(i).startS() <= window.fromS() + slackS; i++) {
                Segment trial = trials.get(i);
                if (window.toS() <= trial.endS() + slackS && window.fromS() < trial.endS() - slackS) {
                    inside.add(i);
                }
            }
            handler.accept(window, inside);
        });
    }
}
