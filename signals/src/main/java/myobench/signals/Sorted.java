package myobench.signals;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Binary search in lists of events, which for hours of recording are too long to scan. */
public final class Sorted {
    private Sorted() {}

    /** The number of items whose key is at most {@code limit}. The keys must not fall. */
    public static <T> int countUpTo(List<T> items, ToDoubleFunction<T> key, double limit) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (key.applyAsDouble(items.get(middle)) <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
