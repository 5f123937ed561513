package myobench.system.recognizer.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import myobench.signals.Block;
import myobench.signals.Layout;
import myobench.signals.format.ChannelSelection;
import myobench.system.Trial;
import myobench.system.UntrainableException;
import myobench.system.feature.Examples;
import myobench.system.feature.Windowing;

/** Training trials that have been through an inlet, and so are small enough to keep. */
record EegTrainingSet(Inlet inlet, List<String> names, List<Trial> trials) {
    static final int MOST_WINDOWS_PER_LABEL = 2000;

    /** {@code choice} picks the channels from their names. */
    static EegTrainingSet of(Layout layout, Iterable<Trial> all, Function<List<String>, int[]> choice, double leastHz) {
        Iterator<Trial> rest = all.iterator();
        if (!rest.hasNext()) {
            throw new UntrainableException("found no trials");
        }
        Trial first = rest.next();
        Inlet inlet = Inlet.of(layout, choice.apply(first.names()), leastHz);
        List<String> names =
                Arrays.stream(inlet.channels()).mapToObj(first.names()::get).toList();
        List<Trial> trials = new ArrayList<>();
        Consumer<Trial> keeper = trial -> {
            for (int c : inlet.channels()) {
                String name = trial.names().get(c);
                if (!name.isEmpty()
                        && !ChannelSelection.bare(name)
                                .equals(ChannelSelection.bare(first.names().get(c)))) {
                    throw new UntrainableException(
                            "channel " + (c + 1) + " is " + first.names().get(c) + " in one file and " + name
                                    + " in another; name the channels with --channels");
                }
            }
            trials.add(new Trial(trial.label(), inlet.start().apply(trial.samples()), names));
        };
        keeper.accept(first);
        rest.forEachRemaining(keeper);
        return new EegTrainingSet(inlet, names, trials);
    }

    List<String> labels() {
        return trials.stream().map(Trial::label).distinct().toList();
    }

    /** Each trial's samples in a band. */
    List<Block> filtered(Band band) {
        return trials.stream()
                .map(trial -> band.filter(inlet.output()).apply(trial.samples()))
                .toList();
    }

    /** The features of every window; {@code stage} gives the filters for one trial. */
    Examples examples(Supplier<UnaryOperator<Block>> stage, Windowing windows, Function<Block, double[]> features) {
        Examples examples = new Examples(MOST_WINDOWS_PER_LABEL);
        trials.forEach(trial ->
                examples.add(trial.label(), windows.features(stage.get().apply(trial.samples()), features)));
        return examples.requireAll(windows);
    }
}
