package myobench.system;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import myobench.signals.Layout;

/** Passes trials to a recognizer, and refuses on the way what no recognizer could learn from. */
final class CheckedTrials implements Iterator<Trial> {
    /** Far beyond any signal, yet small enough that sums of squares stay finite. */
    private static final double LARGEST_SAMPLE = 1e30;

    private final Layout layout;
    private final Iterator<Trial> trials;
    private final Set<String> labels = new LinkedHashSet<>();
    private int count;
    private boolean varies;

    CheckedTrials(Layout layout, Iterator<Trial> trials) {
        this.layout = layout;
        this.trials = trials;
    }

    int count() {
        return count;
    }

    @Override
    public boolean hasNext() {
        if (trials.hasNext()) {
            return true;
        }
        if (labels.size() < 2) {
            throw new UntrainableException("it takes trials of at least two labels, found "
                    + (labels.isEmpty()
                            ? "no trials"
                            : "only " + labels.iterator().next()));
        }
        if (!varies) {
            throw new UntrainableException("every channel is flat in every trial; check the channels chosen");
        }
        return false;
    }

    @Override
    public Trial next() {
        Trial trial = trials.next();
        count++;
        labels.add(trial.label());
        String name = "trial " + count + " (" + trial.label() + ")";
        int channels = trial.samples().channels();
        if (trial.label().equals(Decision.UNDECIDED)) {
            throw new UntrainableException(name + " has the label that means no answer; rename it");
        }
        if (channels != layout.channels()) {
            throw new UntrainableException(name + " has " + channels + " channels, expected " + layout.channels());
        }
        double[] values = trial.samples().values();
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) <= LARGEST_SAMPLE)) {
                throw new UntrainableException(
                        name + " has the value " + values[i] + " in channel " + (i % channels + 1));
            }
            varies = varies || (i >= channels && values[i] != values[i - channels]);
        }
        return trial;
    }
}
