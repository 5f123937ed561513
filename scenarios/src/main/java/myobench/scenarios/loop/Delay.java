package myobench.scenarios.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Holds things back for a fixed time. */
final class Delay<T> {
    private record Sent<T>(double dueS, T item) {}

    private final double delayS;
    private final Deque<Sent<T>> underWay = new ArrayDeque<>();
    private T latest;

    /** {@code initial} is the latest until something has arrived. */
    Delay(double delayS, T initial) {
        this.delayS = delayS;
        this.latest = initial;
    }

    void send(double timeS, T item) {
        underWay.add(new Sent<>(timeS + delayS, item));
    }

    /** What has arrived since the last call, in order. */
    List<T> arrivals(double timeS) {
        List<T> arrived = new ArrayList<>();
        while (!underWay.isEmpty() && underWay.element().dueS() <= timeS) {
            latest = underWay.remove().item();
            arrived.add(latest);
        }
        return arrived;
    }

    T latest(double timeS) {
        arrivals(timeS);
        return latest;
    }
}
