package myobench.hardware.amplifier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import myobench.documents.Numbers;
import myobench.hardware.link.DeviceException;
import myobench.hardware.link.Link;
import myobench.signals.Block;
import myobench.signals.Description;
import myobench.signals.Layout;
import myobench.signals.Source;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a running amplifier. Lost samples keep their place in time, and hold the last value. When the device
 * fails, everything that came before is still delivered.
 */
public final class Capture implements Source {
    private static final double PATIENCE_S = 4;
    private static final double PROMPT_S = 0.4;
    private static final int FRAMES_TO_LOCK = 4;

    /** A stream that lacks most of its samples after so many gaps is given up. */
    private static final int GAPS_TO_GIVE_UP = 10;

    /** A rate that is further off than this share is worth a warning. */
    private static final double RATE_TOLERANCE = 0.02;

    /** In less time, what was waiting in the port can pass for a high rate. */
    private static final double SHORTEST_RATE_S = 1.5;

    private final Link link;
    private final Driver driver;
    private final Specification specification;
    private final long wanted;
    private final FrameDecoder decoder;
    private final Batcher batcher;
    private final Timekeeper timekeeper;
    private final Deque<Batch> ready = new ArrayDeque<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final SimpleRegression arrivals = new SimpleRegression();
    private final byte[] buffer = new byte[4096];
    private final double startS;
    private @Nullable DeviceException failure;
    private BooleanSupplier ending = () -> false;
    private Runnable progress = () -> {};
    private double lastFrameS;
    private double lastPromptS;
    private boolean bytesSinceFrame;
    private boolean bytesSincePrompt;
    private long samples;
    private long lostSamples;

    /** The time spent waiting for bytes since the first sample. A slow reader adds nothing to it. */
    private double waitedS;

    Capture(Link link, Driver driver, Specification specification, long wanted) {
        this.link = link;
        this.driver = driver;
        this.specification = specification;
        this.wanted = wanted;
        decoder = driver.start();
        batcher = new Batcher(
                specification.inputs().stream()
                        .mapToInt(driver.specification().inputs()::indexOf)
                        .toArray(),
                specification.layout().channels(),
                decoder);
        timekeeper = new Timekeeper(specification, ready::add);
        startS = link.nowS();
        lastFrameS = startS;
        lastPromptS = startS;
    }

    @Override
    public Layout layout() {
        return specification.layout();
    }

    @Override
    public Description description() {
        return specification.description();
    }

    /** In microvolts, or in counts where the scale is not known. */
    @Override
    public @Nullable Block next() {
        Batch batch = nextBatch();
        if (batch == null) {
            return null;
        }
        List<Scale> scales = specification.scales();
        double[] values = batch.counts().values();
        Arrays.setAll(values, i -> scales.get(i % scales.size()).value(values[i]));
        return batch.counts();
    }

    /** The next counts, or null once the wanted number of samples has come. */
    public @Nullable Batch nextBatch() {
        if (samples >= wanted || (samples > 0 && ending.getAsBoolean())) {
            return null;
        }
        if (gaps.size() >= GAPS_TO_GIVE_UP && samples > PATIENCE_S * specification.rateHz()) {
            requireMostSamples();
        }
        if (waitedS > PATIENCE_S + 2 * (samples + FRAMES_TO_LOCK) / specification.rateHz()) {
            throw link.misunderstood("samples come at " + Numbers.rounded(samples / waitedS, 3) + " Hz, and not at "
                    + Numbers.rounded(specification.rateHz(), 5) + "; check the rate, the channels and the baud rate");
        }
        while (ready.isEmpty()) {
            if (failure != null) {
                throw failure;
            }
            poll();
        }
        Batch whole = ready.remove();
        int length = (int) Math.min(whole.counts().samples(), wanted - samples);
        if (whole.held()) {
            noteGap(length);
        } else {
            arrivals.addData((double) (samples + whole.counts().samples()), whole.arrivalS() - startS);
        }
        samples += length;
        progress.run();
        return length == whole.counts().samples()
                ? whole
                : new Batch(whole.counts().slice(0, length), whole.held(), whole.arrivalS());
    }

    /** Ends the stream early, at the first batch after this holds. */
    public void endWhen(BooleanSupplier condition) {
        ending = condition;
    }

    /** Runs this after each batch, on the thread that reads. */
    public void afterEachBatch(Runnable report) {
        progress = report;
    }

    /** Fails if more than half of the samples so far were lost. */
    public void requireMostSamples() {
        if (2 * lostSamples > samples) {
            throw link.misunderstood(
                    lostSamples + " of " + samples
                            + " samples were lost; check the cable or radio link, the baud rate, and the device's name or file");
        }
    }

    /** What makes the samples doubtful, other than losses. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(decoder.warnings());
        double error = Math.abs(specification.rateHz() / measuredRateHz() - 1);
        double uncertainty = 4 * arrivals.getSlopeStdErr() * specification.rateHz();
        if (lastFrameS - startS > SHORTEST_RATE_S && error > RATE_TOLERANCE + uncertainty) {
            warnings.add("samples came at " + Numbers.rounded(measuredRateHz(), 4)
                    + " Hz by this computer's clock, but are taken as " + Numbers.rounded(specification.rateHz(), 5)
                    + " Hz; check the rate");
        }
        return warnings;
    }

    /** How many were delivered, lost ones included. */
    public long samples() {
        return samples;
    }

    public List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    public long lostSamples() {
        return lostSamples;
    }

    /** The rate by the computer's clock; NaN until two batches have come. */
    public double measuredRateHz() {
        return 1 / arrivals.getSlope();
    }

    /** Stops the stream, if the device is still there to hear it. */
    @Override
    public void close() {
        try {
            driver.stop();
        } catch (DeviceException gone) {
            failure = gone;
        }
    }

    private void poll() {
        try {
            double askedS = link.nowS();
            int length = link.read(buffer);
            double nowS = link.nowS();
            waitedS += samples > 0 ? nowS - askedS : 0;
            List<Batch> batches = batcher.collect(nowS, sink -> decoder.accept(buffer, length, sink));
            if (!batches.isEmpty()) {
                timekeeper.accept(batches);
                lastFrameS = nowS;
                bytesSinceFrame = false;
                return;
            }
            bytesSinceFrame |= length > 0;
            bytesSincePrompt |= length > 0;
            if (length == 0) {
                flush();
            }
            requireAlive(askedS);
        } catch (DeviceException e) {
            failure = e;
            flush();
            if (samples == 0 && ready.isEmpty() && bytesSinceFrame) {
                failure = noFrames();
            }
        }
    }

    private void flush() {
        List<Batch> late = batcher.collect(link.nowS(), decoder::flush);
        timekeeper.acceptLate(late);
        timekeeper.settle();
        lastFrameS = late.isEmpty() ? lastFrameS : link.nowS();
    }

    private void requireAlive(double nowS) {
        if (nowS - lastFrameS > PATIENCE_S + FRAMES_TO_LOCK / specification.rateHz()) {
            throw bytesSinceFrame
                    ? noFrames()
                    : link.failure(
                            "the device is silent; check its power, its cable or radio link, the port, and any start command that it needs");
        }
        if (nowS - Math.max(lastFrameS, lastPromptS) > PROMPT_S && (bytesSinceFrame || samples == 0)) {
            lastPromptS = nowS;
            decoder.prompt(bytesSincePrompt);
            bytesSincePrompt = false;
        }
    }

    private DeviceException noFrames() {
        return link.misunderstood("sends bytes, but no frames of " + driver.expectation());
    }

    private void noteGap(int length) {
        lostSamples += length;
        Gap last = gaps.isEmpty() ? null : gaps.get(gaps.size() - 1);
        if (last != null && last.atSample() + last.samples() == samples) {
            gaps.set(gaps.size() - 1, new Gap(last.atSample(), last.samples() + length));
        } else {
            gaps.add(new Gap(samples, length));
        }
    }
}
