package myobench.signals.format.array;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.signals.format.ArrayChoice.Orientation;
import myobench.signals.format.track.Contents;
import org.jspecify.annotations.Nullable;

/** Which axis of an array, from 0, counts its trials, its channels and its samples. A matrix has one trial, on axis 2. */
record Axes(int trials, int channels, int samples) {
    /** An axis this long is taken for time, even beside a longer one where the trials usually are. */
    private static final int SHORTEST_WINDOW = 100;

    private static final Axes IN_ROWS = new Axes(2, 0, 1);
    private static final Axes IN_COLUMNS = new Axes(2, 1, 0);

    /** For matrices that share their channels. Failing any other sign, the longer side is time. */
    static Axes ofMatrices(List<Variable> matrices, @Nullable Orientation orientation) {
        NumberArray first = matrices.get(0).numbers();
        if (orientation != null && first.rank() > 1) {
            return orientation.hasChannelsBeforeSamples() ? IN_ROWS : IN_COLUMNS;
        }
        List<List<String>> names = new Neighbours(matrices.get(0)).nameLists();
        return Stream.of(IN_COLUMNS, IN_ROWS)
                .min(Comparator.<Axes, Boolean>comparing(axes -> matrices.stream()
                                .anyMatch(each -> each.numbers().size(axes.channels) != first.size(axes.channels)))
                        .thenComparing(axes -> first.isVector() || !hasLength(names, first.size(axes.channels)))
                        .thenComparing(axes -> first.size(axes.channels)))
                .orElseThrow();
    }

    /** For three dimensions. Where neither the user nor the file settles them, a warning tells how they were taken. */
    static Axes ofTrials(Contents contents, Variable variable, @Nullable Orientation orientation, boolean trialsLast) {
        List<Orientation> all =
                Stream.of(Orientation.values()).filter(Orientation::namesTrials).toList();
        if (orientation != null && orientation.namesTrials()) {
            return of(orientation);
        }
        NumberArray array = variable.numbers();
        Neighbours beside = new Neighbours(variable);
        // EEGLAB's layout, and that of CED's Signal.
        Axes known = beside.stated("srate") > 0 && variable.key().equals("data") && trialsLast
                ? new Axes(2, 0, 1)
                : beside.stated("frames") == array.size(2) && beside.stated("chans") == array.size(1)
                        ? new Axes(2, 1, 0)
                        : null;
        if (orientation == null && known != null && array.size(known.samples) >= array.size(known.channels)) {
            return known;
        }
        int usual = trialsLast ? 2 : 0;
        List<List<String>> names = beside.nameLists();
        List<List<String>> labels = beside.labelLists();
        Comparator<Axes> byEvidence = Comparator.<Axes, Boolean>comparing(
                        axes -> !hasLength(labels, array.size(axes.trials)))
                .thenComparing(axes -> !axes.hasTimeOnLongSide(array, usual))
                .thenComparing(axes -> !hasLength(names, array.size(axes.channels)));
        List<Orientation> ranked = all.stream()
                .filter(each -> orientation == null
                        || each.hasChannelsBeforeSamples() == orientation.hasChannelsBeforeSamples())
                .sorted(Comparator.comparing(
                        Axes::of,
                        byEvidence.thenComparing(axes -> axes.trials == usual ? 0 : axes.trials == 1 ? 2 : 1)))
                .toList();
        Axes axes = of(ranked.get(0));
        if (byEvidence.compare(axes, of(ranked.get(1))) == 0 && array.size(axes.trials) > 1) {
            contents.warn(new Candidate(variable).describe().strip() + " is read as " + array.size(axes.trials)
                    + " trials of " + array.size(axes.channels) + " channels and " + array.size(axes.samples)
                    + " samples; confirm that with --orientation " + Names.of(ranked.get(0))
                    + ", or give these words in another order");
        }
        return axes;
    }

    private static Axes of(Orientation orientation) {
        List<String> words = List.of(Names.of(orientation).split("-", -1));
        return new Axes(words.indexOf("trials"), words.indexOf("channels"), words.indexOf("samples"));
    }

    private boolean hasTimeOnLongSide(NumberArray array, int usualTrials) {
        int longestOther = IntStream.range(0, 3)
                .filter(axis -> axis != usualTrials)
                .map(array::size)
                .max()
                .orElse(0);
        return array.size(samples) >= array.size(channels)
                && (array.size(samples) >= array.size(trials) || longestOther >= SHORTEST_WINDOW)
                && (samples != usualTrials || array.size(samples) > longestOther)
                && (trials == usualTrials || array.size(samples) >= array.size(trials));
    }

    private static boolean hasLength(List<List<String>> lists, int length) {
        return lists.stream().anyMatch(list -> list.size() == length);
    }
}
