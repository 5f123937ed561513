package myobench.system.decomposer;

import org.jspecify.annotations.Nullable;

/** A recording in equal parts that fit into memory. Each is read and cleaned when it is needed. */
final class Windows {
    /** Windows last from this long to twice that, unless the recording is shorter. */
    private static final double SHORTEST_S = 20;

    /** Each also holds this much of its neighbours, so that a potential on the border is seen whole. */
    private static final double MARGIN_S = 0.25;

    private final Recording recording;
    private final int count;
    private @Nullable Stretch latest;
    private int latestIndex;

    Windows(Recording recording) {
        this.recording = recording;
        count = (int) Math.max(1, recording.durationS() / SHORTEST_S);
    }

    int count() {
        return count;
    }

    /** The first sample that belongs to a window, which is also where the one before it ends. */
    int border(int index) {
        return (int) ((long) recording.samples() * index / count);
    }

    Stretch cleaned(int index) {
        if (latest == null || latestIndex != index) {
            int margin = (int) (MARGIN_S * recording.rateHz());
            latest = null;
            latest = recording
                    .read(
                            Math.max(0, border(index) - margin),
                            Math.min(recording.samples(), border(index + 1) + margin))
                    .cleaned();
            latestIndex = index;
        }
        return latest;
    }
}
