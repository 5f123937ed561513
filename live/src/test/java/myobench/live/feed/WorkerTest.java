package myobench.live.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import myobench.signals.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WorkerTest {
    private static final Chunk QUARTER = new Chunk(Block.zeros(Worker.BACKLOG_VALUES / 4, 1), false);

    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();

    @Test
    void workThatStallsIsGivenUpAndNeverHoldsUpALiveFeed() throws InterruptedException {
        Semaphore stall = new Semaphore(0);
        Worker worker =
                new Worker("the disk", Feed.Kind.LIVE, chunk -> stall.acquireUninterruptibly(), ended::incrementAndGet);
        for (int i = 0; i < 5; i++) {
            worker.offer(QUARTER);
        }
        assertThat(worker.failure()).isEmpty();
        for (int i = 0; i < 20; i++) {
            worker.offer(QUARTER);
        }
        assertThat(worker.failure().orElseThrow()).hasMessageStartingWith("the disk cannot keep up");
        stall.release(100);
        worker.close();
        assertThat(ended).hasValue(1);
    }

    @Test
    void aFileWaitsForTheWork() throws InterruptedException {
        Worker worker = new Worker("the disk", Feed.Kind.PLAYBACK, chunk -> done.incrementAndGet(), () -> {});
        for (int i = 0; i < 2000; i++) {
            worker.offer(QUARTER);
        }
        worker.close();
        assertThat(worker.failure()).isEmpty();
        assertThat(done).hasValue(2000);
    }

    @Test
    void workThatFailsIsStillEndedAndFreesAWaitingFile() throws InterruptedException {
        Worker worker = new Worker(
                "the model",
                Feed.Kind.PLAYBACK,
                chunk -> {
                    throw new IllegalStateException("broken");
                },
                ended::incrementAndGet);
        for (int i = 0; i < 20; i++) {
            worker.offer(QUARTER);
        }
        worker.close();
        assertThat(worker.failure().orElseThrow()).hasMessage("broken");
        assertThat(ended).hasValue(1);
    }
}
