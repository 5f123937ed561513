package myobench.plugins.controller;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import myobench.scenarios.Controller;
import myobench.signals.Block;
import myobench.signals.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Queues a signal for a controller. Playing starts once the queue is full or the signal is whole, so that a pause of
 * the simulator does not hold up a sample.
 */
final class ControllerConnection implements Controller.Connection {
    private static final int MOST_QUEUED_VALUES = 1_000_000;
    private static final int MOST_QUEUED_BATCHES = 50_000;

    /** Samples go out together if they are due within this time by the wall clock, and the next in the signal. */
    private static final double BATCH_WALL_S = 0.001;

    private static final double BATCH_SIGNAL_S = 0.01;

    private final ControllerKeys keys;
    private final Supplier<ControllerLink> opener;
    private final SampleWriter writer;
    private final double rateHz;
    private final String recording;
    private final int batchSamples;
    private final BlockingQueue<SampleBatch> queue;
    private long samples;
    private @Nullable Playback playback;

    ControllerConnection(
            ControllerKeys keys,
            Supplier<ControllerLink> opener,
            SampleWriter writer,
            Layout layout,
            String recording) {
        this.keys = keys;
        this.opener = opener;
        this.writer = writer;
        this.rateHz = layout.rateHz();
        this.recording = recording;
        batchSamples = (int) Math.max(1, rateHz * Math.min(BATCH_SIGNAL_S, BATCH_WALL_S * keys.paceFactor()));
        int batches = MOST_QUEUED_VALUES / (batchSamples * layout.channels());
        queue = new LinkedBlockingQueue<>(Math.max(2, Math.min(MOST_QUEUED_BATCHES, batches)));
    }

    @Override
    public void accept(Block block) {
        for (int from = 0; from < block.samples(); ) {
            // The first sample goes alone, since a program's launch ends when it has read that one.
            int count = samples == 0 ? 1 : Math.min(batchSamples, block.samples() - from);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int end = from + count; from < end; from++) {
                writer.write(block.slice(from, from + 1).values(), samples++, bytes);
            }
            enqueue(new SampleBatch(bytes.toByteArray(), (double) (samples - 1) / rateHz));
        }
    }

    @Override
    public Controller.Reply finish() {
        enqueue(PacedSender.END);
        return playing().finish();
    }

    @Override
    public void close() {
        if (playback != null) {
            playback.close();
        }
    }

    private void enqueue(SampleBatch batch) {
        if (!queue.offer(batch)) {
            playing().sendUntil(() -> queue.offer(batch));
        }
    }

    private Playback playing() {
        if (playback == null) {
            playback = new Playback(keys, opener, queue, recording);
        }
        return playback;
    }
}
