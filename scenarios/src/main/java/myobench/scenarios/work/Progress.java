package myobench.scenarios.work;

/** Hears how long work is getting on. */
public interface Progress {
    Progress NONE = (title, steps) -> () -> {};

    /** Announces work of so many steps. */
    Task begin(String title, long steps);

    /** Work under way. Any thread may report a step. */
    interface Task extends AutoCloseable {
        void step();

        @Override
        default void close() {}
    }
}
