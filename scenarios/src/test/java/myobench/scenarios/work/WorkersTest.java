package myobench.scenarios.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import myobench.documents.BadInputException;
import org.junit.jupiter.api.Test;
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
        Workers workers = new Workers(threads, Progress.NONE);
        workers.map(
                "outer",
                List.of(1, 2),
                n -> workers.call(() -> IntStream.range(0, 100_000)
                        .parallel()
                        .filter(i -> seen.add(Thread.currentThread()))
                        .count()));
        assertThat(seen)
                .hasSizeBetween(1, threads)
                .noneMatch(thread -> thread.getName().contains("commonPool"));
    }
}
