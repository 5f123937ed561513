package myobench.system.model;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import myobench.documents.BadInputException;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.Segment;
import myobench.system.Trial;
import myobench.system.UntrainableException;

/** Passes trials to a recognizer, and refuses on the way what no recognizer could learn from. */
final class CheckedTrials implements Iterator<Trial> {
    /** Far beyond any signal, yet small enough that sums of squares stay finite. */
    private static final double LARGEST_SAMPLE = 1e30;

    private final Layout layout;
    private final Iterator<Trial> trials;
    private final Consumer<Trial> observer;
    private final Set<String> labels = new LinkedHashSet<>();
    private List<String> targets = List.of();
    private int count;
    private boolean varies;

    /** The observer sees each trial that passes. */
    CheckedTrials(Layout layout, Iterator<Trial> trials, Consumer<Trial> observer) {
        this.observer = observer;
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
        if (labels.size() < 2 && targets.isEmpty()) {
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
        if (trial.hasTargets()) {
            requireLikeTheFirst(trial.targets());
        } else if (trial.label().equals(Segment.UNDECIDED) || trial.label().equals(Trial.UNLABELLED)) {
            throw new UntrainableException("trial " + count + " needs a label, found \"" + trial.label() + "\"");
        }
        requireUsable(layout, trial, count);
        double[] values = trial.samples().values();
        for (int i = layout.channels(); !varies && i < values.length; i++) {
            varies = values[i] != values[i - layout.channels()];
        }
        observer.accept(trial);
        return trial;
    }

    private void requireLikeTheFirst(Trial.Targets own) {
        targets = count == 1 ? own.names() : targets;
        if (!targets.equals(own.names())) {
            throw new UntrainableException(
                    "trial " + count + " has the targets " + own.names() + ", but the first has " + targets);
        }
        problem(new Layout(layout.rateHz(), targets.size()), own.values()).ifPresent(problem -> {
            throw new UntrainableException("trial " + count + " " + problem + " of its targets");
        });
    }

    static void requireUsable(Layout layout, Trial trial, int number) {
        problem(layout, trial.samples()).ifPresent(problem -> {
            String label = trial.label().equals(Trial.UNLABELLED) ? "" : " (" + trial.label() + ")";
            throw new UntrainableException("trial " + number + label + " " + problem);
        });
    }

    static void requireDecodable(Layout layout, Block block) {
        problem(layout, block).ifPresent(problem -> {
            throw new BadInputException("the signal " + problem);
        });
    }

    /** What is wrong with a block, as the end of a sentence about it. */
    private static Optional<String> problem(Layout layout, Block block) {
        if (block.channels() != layout.channels()) {
            return Optional.of("has " + block.channels() + " channels, expected " + layout.channels());
        }
        double[] values = block.values();
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) <= LARGEST_SAMPLE)) {
                return Optional.of("has the value " + values[i] + " in channel " + (i % block.channels() + 1));
            }
        }
        return Optional.empty();
    }
}
