package myobench.scenarios.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import myobench.reports.Remark;
import myobench.scenarios.protocol.Cost;
import myobench.scoring.gestures.OutputLog;
import myobench.scoring.metrics.GestureMetrics;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.system.Decision;
import myobench.system.Decoder;
import myobench.system.model.Drift;
import myobench.system.model.Model;

/** Runs streams through a model as fast as it takes them, and times it. */
final class ModelSession implements Session {
    private final Model model;
    private final Drift drift;
    private final boolean thresholds;
    private long decisions;
    private long decidingNs;
    private double heardS;

    /** With {@code thresholds}, it also keeps the commands for a {@link Tradeoff}. */
    ModelSession(Model model, boolean thresholds) {
        this.thresholds = thresholds;
        this.model = model;
        this.drift = model.drift();
    }

    @Override
    public Listener start(Layout layout, String recording, double originS) {
        model.requireFits(layout, recording);
        // The decoder counts time at the model's rate, which may differ from the recording's by a rounding.
        double scale = model.layout().rateHz() / layout.rateHz();
        DoubleUnaryOperator clock = timeS -> originS + scale * timeS;
        ModelLog logger = new ModelLog(model, clock);
        Optional<Tradeoff.Logs> tradeoff = thresholds ? Optional.of(new Tradeoff.Logs(model, clock)) : Optional.empty();
        List<Decision> fresh = new ArrayList<>();
        Decoder decoder = model.start(logger.andThen(fresh::add));
        Consumer<Block> watch = drift.watch();
        return new Listener() {
            private final List<Block> batch = new ArrayList<>();
            private int batchSamples;

            @Override
            public void accept(Block block) {
                batch.add(block);
                batchSamples += block.samples();
                if (batchSamples >= model.classifier().batchSamples()) {
                    decodeBatch();
                }
                watch.accept(block);
                heardS += block.samples() / layout.rateHz();
            }

            @Override
            public OutputLog finish() {
                decodeBatch();
                decode(decoder::finish);
                return logger.log();
            }

            @Override
            public Optional<Tradeoff.Logs> tradeoff() {
                return tradeoff;
            }

            private void decodeBatch() {
                if (!batch.isEmpty()) {
                    Block whole = batch.size() == 1 ? batch.get(0) : Block.join(layout.channels(), batch);
                    decode(() -> decoder.accept(whole));
                    batch.clear();
                    batchSamples = 0;
                }
            }

            /** The other thresholds are the rig's work, and stay out of the system's time. */
            private void decode(Runnable decoding) {
                timed(decoding);
                decisions += fresh.size();
                tradeoff.ifPresent(fresh::forEach);
                fresh.clear();
            }
        };
    }

    @Override
    public List<String> labels() {
        return model.labels();
    }

    @Override
    public List<Remark> remarks(String whose) {
        List<Remark> remarks = new ArrayList<>();
        Stream.concat(drift.warning().stream(), drift.offsetWarning().stream())
                .forEach(text -> remarks.add(Remark.note(whose + ": " + text + ".")));
        cost().tooSlowFor(heardS, model.recognizer(), whose, GestureMetrics.LATENCY.name())
                .ifPresent(remarks::add);
        return remarks;
    }

    @Override
    public Cost cost() {
        return new Cost(0, 0, decisions, decidingNs);
    }

    private void timed(Runnable decoding) {
        long startNs = System.nanoTime();
        decoding.run();
        decidingNs += System.nanoTime() - startNs;
    }
}
