package myobench.hardware.amplifier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gives a long gap its true length. A counter tells a loss only up to whole turns, and some devices have none; the rest
 * comes from the computer's clock.
 *
 * <p>The lag is the time of arrival less the time that the samples so far stand for. After a silence it either falls
 * back, as delayed samples catch up, or it stays higher by what was lost. Batches wait here until that shows.
 */
final class Timekeeper {
    private static final double SILENCE_S = 0.1;
    private static final double UNCOUNTED_SILENCE_S = 0.5;
    private static final double WATCH_S = 0.4;

    private record Lag(double atS, double lagS) {}

    private final Specification specification;
    private final Consumer<Batch> next;
    private final Deque<Lag> recent = new ArrayDeque<>();
    private final List<Batch> waiting = new ArrayList<>();
    private double[] lastSample = new double[0];
    private double lagBeforeS;
    private long samples;

    Timekeeper(Specification specification, Consumer<Batch> next) {
        this.specification = specification;
        this.next = next;
    }

    /** Takes the batches of one read. */
    void accept(List<Batch> batches) {
        double nowS = batches.get(0).arrivalS();
        if (waiting.isEmpty() && !followsLoss(batches, nowS)) {
            batches.forEach(this::pass);
        } else {
            if (waiting.isEmpty()) {
                lagBeforeS = leastLagS();
                recent.clear();
            }
            waiting.addAll(batches);
        }
        samples += batches.stream().mapToLong(batch -> batch.counts().samples()).sum();
        recent.add(new Lag(nowS, nowS - samples / specification.rateHz()));
        if (!waiting.isEmpty() && nowS - waiting.get(0).arrivalS() > WATCH_S) {
            settle();
        }
        while (waiting.isEmpty() && nowS - recent.getFirst().atS() > WATCH_S) {
            recent.removeFirst();
        }
    }

    /** Takes frames that came earlier, and that the decoder has held until now. */
    void acceptLate(List<Batch> batches) {
        for (Batch batch : batches) {
            samples += batch.counts().samples();
            if (waiting.isEmpty()) {
                pass(batch);
            } else {
                waiting.add(batch);
            }
        }
    }

    /** Decides with what is known, and lets the waiting batches go. */
    void settle() {
        if (waiting.isEmpty()) {
            return;
        }
        int period = Math.max(1, specification.counterPeriod());
        double lostS = Math.max(0, leastLagS() - lagBeforeS);
        int extra = lostS < SILENCE_S / 2 ? 0 : period * (int) Math.round(lostS * specification.rateHz() / period);
        samples += extra;
        if (extra > 0 && !waiting.get(0).held() && specification.counterPeriod() == 0) {
            pass(Batcher.holding(lastSample, extra, waiting.get(0).arrivalS()));
            extra = 0;
        }
        for (Batch batch : waiting) {
            if (extra > 0 && batch.held()) {
                pass(Batcher.holding(lastSample, extra + batch.counts().samples(), batch.arrivalS()));
                extra = 0;
            } else {
                pass(batch);
            }
        }
        waiting.clear();
        double nowS = recent.getLast().atS();
        recent.clear();
        recent.add(new Lag(nowS, nowS - samples / specification.rateHz()));
    }

    /** A counter that runs on unbroken is believed. */
    private boolean followsLoss(List<Batch> batches, double nowS) {
        double silenceS = recent.isEmpty() ? 0 : nowS - recent.getLast().atS();
        return specification.counterPeriod() == 0
                ? silenceS > UNCOUNTED_SILENCE_S
                : silenceS > SILENCE_S && batches.stream().anyMatch(Batch::held);
    }

    private double leastLagS() {
        return recent.stream().mapToDouble(Lag::lagS).min().orElseThrow();
    }

    private void pass(Batch batch) {
        double[] values = batch.counts().values();
        lastSample = Arrays.copyOfRange(values, values.length - batch.counts().channels(), values.length);
        next.accept(batch);
    }
}
