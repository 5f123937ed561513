package myobench.cli;

import java.util.function.Consumer;
import myobench.scenarios.work.Progress;

/** A line for each tenth of the work with one title. Other work passes in silence. */
record LoggedProgress(String title, Consumer<String> log) implements Progress {
    private static final int LINES = 10;

    @Override
    public Task begin(String work, long steps) {
        if (!work.equals(title)) {
            return Progress.NONE.begin(work, steps);
        }
        return new Task() {
            private long done;

            @Override
            public synchronized void step() {
                done++;
                if (LINES * done / steps > LINES * (done - 1) / steps) {
                    log.accept(title + ": " + 100 * done / steps + " %");
                }
            }
        };
    }
}
