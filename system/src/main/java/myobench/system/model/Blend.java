package myobench.system.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import myobench.signals.Block;
import myobench.system.Classifier;
import myobench.system.Decision;
import myobench.system.Decoder;

/** Decodes with two classifiers of the same settings, one trained and one from a calibration, and pools their answers. */
final class Blend implements Decoder {
    /** Above a half, so that today's examples win where the two are sure and disagree. */
    private static final double CALIBRATED_SHARE = 0.6;

    private final Decoder trained;
    private final Decoder calibrated;

    Blend(Classifier trained, Classifier calibrated, Consumer<Decision> handler) {
        Queue<Decision> waiting = new ArrayDeque<>();
        this.trained = trained.start(waiting::add);
        this.calibrated = calibrated.start(today -> {
            Decision before = waiting.poll();
            handler.accept(before == null ? today : pool(before, today, calibrated.labels()));
        });
    }

    @Override
    public void accept(Block block) {
        trained.accept(block);
        calibrated.accept(block);
    }

    @Override
    public void finish() {
        trained.finish();
        calibrated.finish();
    }

    /** A label that the calibration did not show keeps its probability; the others share what is left. */
    static Decision pool(Decision before, Decision today, List<String> shown) {
        Map<String, Double> pooled = new LinkedHashMap<>(before.posteriors());
        double open = 0;
        for (Map.Entry<String, Double> entry : pooled.entrySet()) {
            if (shown.contains(entry.getKey()) || today.posteriors().containsKey(entry.getKey())) {
                open += CALIBRATED_SHARE * entry.getValue();
                entry.setValue((1 - CALIBRATED_SHARE) * entry.getValue());
            }
        }
        for (Map.Entry<String, Double> entry : today.posteriors().entrySet()) {
            pooled.merge(entry.getKey(), open * entry.getValue(), Double::sum);
        }
        Map<String, Double> values = new LinkedHashMap<>(before.values());
        today.values()
                .forEach((label, value) ->
                        values.merge(label, value, (old, now) -> old + CALIBRATED_SHARE * (now - old)));
        return Decision.likeliest(today.timeS(), today.fromS(), today.toS(), Collections.unmodifiableMap(pooled))
                .withValues(Collections.unmodifiableMap(values));
    }
}
