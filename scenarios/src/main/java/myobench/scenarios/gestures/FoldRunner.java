package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import myobench.scenarios.protocol.Fold;
import myobench.scoring.gestures.GroundTruth;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.gestures.StreamScore;
import myobench.signals.Cursor;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.jspecify.annotations.Nullable;

/**
 * Streams a fold's test trials through a system, as they would arrive in use, and scores the log of what comes out.
 *
 * @param windows whether the system shows its decisions
 * @param leadMs how early a gesture's own command may come; null for what suits each recording
 */
record FoldRunner(
        Session session, boolean windows, @Nullable Double leadMs) {
    List<TestedStream> test(Fold fold) {
        List<TestedStream> streams = new ArrayList<>();
        for (List<Stretch> stretches : Stretch.of(fold)) {
            try (Source source = stretches.get(0).recording().open()) {
                Cursor cursor = new Cursor(source);
                stretches.forEach(stretch -> streams.add(stream(fold.subject(), stretch, cursor, source.layout())));
            }
        }
        return streams;
    }

    private TestedStream stream(String subject, Stretch stretch, Cursor cursor, Layout layout) {
        long first = layout.sampleAt(stretch.startS());
        long last = layout.sampleAt(stretch.endS());
        try (Session.Listener listener =
                session.start(layout, stretch.recording().name(), first / layout.rateHz())) {
            long stop = cursor.read(first, last, listener::accept);
            OutputLog log = listener.finish();
            if (stop < last) {
                stretch.trials().forEach(row -> row.requireWithin(stop, layout));
            }
            double stopS = stop / layout.rateHz();
            GroundTruth truth = stretch.truth(stopS, layout.rateHz(), windows, session.labels(), leadMs);
            return new TestedStream(
                    stretch.recording(), stopS, truth, log, StreamScore.of(subject, truth, log), listener.tradeoff());
        }
    }
}
