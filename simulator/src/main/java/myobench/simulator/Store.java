package myobench.simulator;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps what is costly to compute. It holds the most recently used entries, and gives even those up when memory runs
 * short. Threads that want the same entry wait for one of them to make it.
 */
public final class Store {
    private static final class Entry {
        private SoftReference<Object> value = new SoftReference<>(null);

        synchronized Object get(Supplier<?> maker) {
            Object known = value.get();
            if (known == null) {
                known = maker.get();
                value = new SoftReference<>(known);
            }
            return known;
        }
    }

    private final Map<Object, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;
    private final boolean repeats;

    /** {@code repeats} says that the same recordings will be played again, so that whole signals are worth keeping. */
    public Store(int capacity, boolean repeats) {
        this.capacity = capacity;
        this.repeats = repeats;
    }

    /** The value for a key, which is compared by {@code equals}. */
    public <T> T keep(Object key, Class<T> type, Supplier<T> maker) {
        return type.cast(entry(List.of(type, key)).get(maker));
    }

    boolean repeats() {
        return repeats;
    }

    private synchronized Entry entry(Object key) {
        Entry entry = entries.computeIfAbsent(key, absent -> new Entry());
        if (entries.size() > capacity) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }
}
