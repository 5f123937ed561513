package myobench.scoring.gestures;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.signals.Segment;
import myobench.signals.Sorted;

/** Finds the items whose spans hold a moment, without looking at each of the thousands that hours bring. */
final class Finder<T> {
    private final List<T> items;
    private final Function<T, Segment> span;
    /** For each item, the latest end among it and those before it. */
    private final double[] reachS;

    Finder(List<T> items, Function<T, Segment> span) {
        this.span = span;
        this.items = items.stream()
                .sorted(Comparator.comparingDouble(item -> span.apply(item).startS()))
                .toList();
        reachS = new double[items.size()];
        for (int i = 0; i < reachS.length; i++) {
            double endS = span.apply(this.items.get(i)).endS();
            reachS[i] = i == 0 ? endS : Math.max(reachS[i - 1], endS);
        }
    }

    /** In order of their starts, with each span made longer at both ends. */
    Stream<T> around(double timeS, double beforeS, double afterS) {
        int begun = Sorted.countUpTo(items, item -> span.apply(item).startS() - beforeS, timeS);
        int first = begun;
        while (first > 0 && timeS <= reachS[first - 1] + afterS) {
            first--;
        }
        return IntStream.range(first, begun)
                .mapToObj(items::get)
                .filter(item -> timeS <= span.apply(item).endS() + afterS);
    }
}
