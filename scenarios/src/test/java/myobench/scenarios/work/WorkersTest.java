package myobench.scenarios.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsKeepTheOrderOfTheItemsAndEachIsOneStep(int threads) {
        AtomicLong left = new AtomicLong();
        Progress progress = (title, steps) -> {
            left.set(steps);
            return left::decrementAndGet;
        };
        assertThat(new Workers(threads, progress).map("squares", List.of(3, 1, 2, 5), n -> n * n))
                .containsExactly(9, 1, 4, 25);
        assertThat(left).hasValue(0);
    }

    @Test
    void theEarliestItemsFailureIsThrownEvenIfItComesLast() {
        RuntimeException first = new BadInputException("first");
        CompletableFuture<Boolean> secondFailing = new CompletableFuture<>();
        assertThatThrownBy(() -> new Workers(2, Progress.NONE).map("failing", List.of(1, 2), n -> {
                    if (n == 2) {
                        secondFailing.complete(true);
                        throw new IllegalStateException("second");
                    }
                    secondFailing.join();
                    throw first;
                }))
                .isSameAs(first);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void parallelStreamsWithinAJobKeepToItsThreads(int threads) {
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Workers workers = new Workers(threads, Progress.NONE);
        workers.map(
                "outer",
                List.of(1, 2),
                n -> workers.call(() -> {
                    IntStream.range(0, 100_000).parallel().forEach(i -> {
                        most.accumulateAndGet(working.incrementAndGet(), Math::max);
                        seen.add(Thread.currentThread());
                        working.decrementAndGet();
                    });
                    return n;
                }));
        assertThat(most.get()).isBetween(1, threads);
        assertThat(seen).noneMatch(thread -> thread.getName().contains("commonPool"));
    }

    /** The deadlock needs a rare order of steals, hence the many rounds. */
    @Test
    @Tag("slow")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nestedParallelStreamsNeverDeadlock() {
        int rounds = 63 * 8000;
        AtomicLong done = new AtomicLong();
        new Workers(2, Progress.NONE).call(() -> {
            for (int round = 0; round < rounds; round++) {
                int inner = 2 + round % 7;
                IntStream.range(0, 2 + round % 9)
                        .parallel()
                        .forEach(i -> IntStream.range(0, inner).parallel().forEach(j -> done.incrementAndGet()));
            }
            return done;
        });
        assertThat(done).hasValue(rounds * 6L * 5);
    }
}
